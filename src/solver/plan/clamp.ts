export function clamp(amount: number, least: number, most: number): number {
  const capped = amount > most ? most : amount;
  return capped < least ? least : capped;
}
