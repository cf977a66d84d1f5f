// One member's result as the server words it, and what the parts of its screen share.

import type { Tree } from "../kit/dom.js";
import type { Row } from "../state/types.js";

export interface Check {
  id: string;
  title: string;
  status: string;
  required: string;
  provided: string;
  /** As printed. `share` is the number. */
  ratio: string;
  share: number | null;
  at: string;
  is_strength: boolean;
  case: string | null;
  cite: string;
  summary: string;
  note: string;
  remedy: string;
  reason: string;
  missing: string[];
}

export interface WorkingStep {
  label: string;
  source?: string | null;
  lines: Tree[][];
  basis?: Tree[] | null;
  since?: Tree[] | null;
  table?: { headings: string[]; rows: string[][] } | null;
}

export interface Reading {
  cite: string;
  role: string;
  governs: boolean;
  binds: boolean;
  says: string;
  value: string;
  effects: { title: string; status: string; ratio: string }[];
  ruling: { use: string; clause?: string };
}

export interface Conflict {
  quantity: string;
  title: string;
  why: string;
  ask: string;
  weight: string;
  binding: boolean;
  settled_by: string | null;
  readings: Reading[];
}

export interface Claim {
  label: string;
  claimed: string;
  computed: string;
  difference: string;
  finding: string;
  mark: string;
  note: string;
}

export interface Remark {
  text: string;
  sources: string[];
}

/** A member that cannot be checked has only its row. */
export interface Detail {
  row: Row;
  basis: string;
  case: string | null;
  drawing: Tree | null;
  drawings: [caption: string, svg: Tree][];
  diagrams: [title: string, svg: Tree][];
  checks: Check[];
  /** Only those that were asked for. */
  workings: Record<string, WorkingStep[] | undefined>;
  conflicts: Conflict[];
  claims: Claim[];
  assumptions: Remark[];
  checklist: Remark[];
  advice: Remark[];
  notices: string[];
}

export interface Context {
  id: string;
  detail: Detail;
  /** Those of the member of record, even beside a trial. */
  claims?: Claim[];
  /** The detail is of the member before its last edit. */
  isStale: boolean;
  isTrial: boolean;
  reveal: (field: string) => void;
}

/** What one box of a form holds. */
export interface Entry {
  id: string;
  value?: any;
  set: (value: any) => void;
  /** The member's type, on which a unit may depend. */
  type?: string;
  inherited?: any;
  error?: string | false;
  isFaulty?: boolean;
  needed?: boolean;
  was?: unknown;
  /** Its help then shows only on focus. */
  isFamiliar?: boolean;
  /** Attributes for the box. */
  marks?: Record<string, string>;
  /** To follow its label. */
  aside?: unknown;
}

export interface FixChange {
  field: string;
  new: string | null;
  entries?: unknown[];
}

/** The search for a fix, under way or ended. */
export interface Fix {
  searching?: boolean;
  failure?: string;
  answer?: string;
  changes?: FixChange[];
  remarks?: string[];
}
