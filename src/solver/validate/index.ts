export { validateProblem } from './problem';
