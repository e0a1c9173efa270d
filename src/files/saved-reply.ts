import { EquibidError } from '../../clients/typescript/error';
import {
  googleAdsLandscapes,
  isGoogleAds,
} from '../../clients/typescript/landscapes/ad-apis/google-ads';
import {
  isMeta,
  metaLandscapes,
  type MetaOptions,
} from '../../clients/typescript/landscapes/ad-apis/meta';
import {
  isMicrosoftAds,
  microsoftAdsLandscapes,
} from '../../clients/typescript/landscapes/ad-apis/microsoft-ads';
import { objectsOf } from '../../clients/typescript/landscapes/ad-apis/reply';
import type { BidLandscape } from '../../clients/typescript/landscapes/landscape';
import { refusal } from '../../clients/typescript/landscapes/messages';
import type { ValueOptions } from '../../clients/typescript/landscapes/value-choice';
import type { Origin } from './input';

export interface SavedReplyOptions extends ValueOptions {
  /** The unit of `spend` in Meta's replies. Required if there are any. */
  readonly metaSpendUnit?: MetaOptions['spendUnit'];
}

/** The landscapes of an ad API's reply, or undefined for a list of other objects. */
export function savedReplyLandscapes(
  json: unknown,
  { source, name }: Origin,
  options: SavedReplyOptions,
): BidLandscape[] | undefined {
  try {
    const landscapes = readReply(json, name, options);
    if (landscapes?.length === 0) throw refusal('the reply has no landscapes');
    return landscapes?.map((landscape) => ({ ...landscape, source }));
  } catch (error) {
    if (!(error instanceof EquibidError)) throw error;
    const message = error.message.replace('spendUnit option', 'metaSpendUnit option');
    throw refusal(`${source}: ${message}`, error);
  }
}

function readReply(
  json: unknown,
  id: string,
  { value, metaSpendUnit }: SavedReplyOptions,
): BidLandscape[] | undefined {
  const objects = objectsOf(json, 'reply');
  if (objects.length === 0) return [];
  if (objects.some(isGoogleAds)) return googleAdsLandscapes(json, { value });
  if (objects.some(isMicrosoftAds)) return microsoftAdsLandscapes(json, { value });
  if (objects.some(isMeta)) {
    // The helper refuses a missing unit, but only where there is a curve to apply it to.
    return metaLandscapes(json, { id, value, spendUnit: metaSpendUnit! });
  }
  if (Array.isArray(json) && !objects[0].has('error')) return undefined;
  throw objects[0].unexpected(
    "a reply of Google Ads, Microsoft Advertising or Meta, or a list of a table's rows",
  );
}
