// What the server sends of the calculations. A box is left, bottom, right and top, in the page's own points.

export type Box = number[];

export interface Printed {
  value: string;
  box: Box;
}

export interface Proposal extends Printed {
  field: string;
  page: number;
  claimed: boolean;
  /** The mark that the calculations give its member, if any. */
  member: string;
  line: string;
}

export interface Sheet {
  page: number;
  /** The address of its picture. */
  picture: string;
  width: number;
  height: number;
  /** From the page's own points to fractions of the picture. */
  to_shown: number[];
  has_text: boolean;
  numbers: Printed[];
}

export interface Target {
  field: string;
  claimed: boolean;
}
