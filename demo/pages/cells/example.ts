/** What the sheet starts with, row by row. */
export const example = [
  ['Item', 'Price', 'Count', 'Cost'],
  ['Nixie tube', '12.5', '6', '=B1*C1'],
  ['Socket', '1.2', '6', '=B2*C2'],
  ['Driver chip', '2.4', '2', '=B3*C3'],
  ['Walnut case', '38', '1', '=B4*C4'],
  [],
  ['Sum', '', '=SUM(C1:C4)', '=SUM(D1:D4)'],
  ['With tax', '0.2', '', '=D6*(1+B7)'],
];
