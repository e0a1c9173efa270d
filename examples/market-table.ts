/** Prints the generated market as a table for `equibid solve`. */
import { MARKET } from './market';

console.log('platform,bid,cost,value');
for (const { id, rows } of MARKET) {
  console.log(rows.map(({ bid, cost, value }) => [id, bid, cost, value].join(',')).join('\n'));
}
