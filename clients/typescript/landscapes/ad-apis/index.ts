// Turns ad APIs' replies into platforms. Nothing here reads a file or calls the network.
export type { BidLandscape, LandscapePoint } from '../landscape';
export {
  toPlatforms,
  type PlatformsWithNotes,
  type ToPlatformsOptions,
} from '../platforms/to-platforms';
export type { ValueChoice } from '../value-choice';
export { googleAdsLandscapes } from './google-ads';
export { meridianLandscapes, type MeridianOptions } from './meridian';
export { metaLandscapes, type MetaOptions } from './meta';
export { microsoftAdsLandscapes } from './microsoft-ads';
export type { ReplyOptions } from './reply';
