/** The code that you already have: it holds the credentials, calls the APIs and knows no equibid. */
export class Accounts {
  constructor(private readonly url: string) {}

  /** One batch at a time, as Google's client libraries give them. */
  async *googleSimulations(): AsyncGenerator<unknown> {
    yield* (await this.get('/google/searchStream')) as unknown[];
  }

  microsoftBidLandscapes(): Promise<unknown> {
    return this.get('/microsoft/bidLandscapes');
  }

  metaDeliveryEstimate(): Promise<unknown> {
    return this.get('/meta/delivery_estimate');
  }

  private async get(path: string): Promise<unknown> {
    const response = await fetch(this.url + path);
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return response.json();
  }
}
