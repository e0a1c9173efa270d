// `equibid/landscapes`: reads files as platforms. The ad API helpers are in `equibid/client`.
export { readPlatforms, type ReadOptions } from './read-platforms';
