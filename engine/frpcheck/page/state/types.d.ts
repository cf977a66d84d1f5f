// The shapes that the server sends and the scripts share.

/** A member's entries as typed. Most are text; `loads`, `applied` and `zones` are lists, `claimed` a mapping. */
export type Fields = Record<string, any>;

export interface Member {
  /** Its name in the permit, which outlasts a change of its id. */
  slot: string;
  fields: Fields;
  /** Its fields in the submittal. Null if the reviewer entered it. */
  submitted: Fields | null;
  /** If this is a trial, the member of record that it copies. */
  record?: Member;
}

export interface Decision {
  quantity?: string;
  use?: string;
  clause?: string;
  check?: string;
  also?: string[];
  up_to?: number | Record<string, number>;
  inputs?: Record<string, string>;
  members?: string[];
  by: string;
  reason: string;
  date?: string;
}

export interface Basis {
  units: string;
  defaults: Fields;
  options: { basis?: string; strict?: boolean };
  decided: Map<string, Decision>;
}

export interface StoredFile {
  role: string;
  name: string;
  sha256: string;
}

export interface Permit {
  id: string;
  name: string;
  revision: number;
  stage: "review" | "returned" | "approved";
  since: { at: string; by: string };
  deleted: boolean;
  cycle: number;
  /** The cycle's number on the letter. */
  called: number;
  typed: boolean;
  takes_forces: boolean;
  reviewer: string;
  project: Record<string, string>;
  letter: Record<string, any>;
  notices: string[];
  corrections: string[];
  submittal: StoredFile | null;
  removed: { slot: string; fields: Fields }[];
}

/** A place in the permit and its new value. Null clears it. */
export type Change = [string[], unknown];

export interface Problem {
  message: string;
  place?: string;
  member?: string | null;
  field?: string | null;
  /** The index of its load case. */
  case?: number | null;
}

export interface Row {
  status: string;
  waived?: boolean;
  governing?: string | null;
  ratio?: string;
  open: [string, string][];
  missing: string[];
  questions: string[];
  disputed?: string[];
  decided: number[];
  /** Each check's status and ratio. */
  checks?: Record<string, [string, string]>;
  clauses?: Record<string, string>;
  strengths?: string[];
  relaxed?: string[];
  /** The check that is open for want of a manual to check against. */
  needs_manual?: string | null;
  problems?: Problem[];
  blocked?: Problem[];
}

export interface Field {
  name: string;
  label: string;
  help?: string;
  choices?: [string, string][];
  unit?: Record<string, string>;
  strip_unit?: Record<string, string>;
  group?: string;
  load?: boolean;
  per_case?: boolean;
  /** Not a figure that only a table of forces gives, or a detail of the project. */
  is_typed?: boolean;
  types?: string[];
  usual?: string[];
  /** For a list, the kinds of entry, each with the boxes that it has. */
  forms?: { label: string; keys: Field[] }[];
}

export interface Catalog {
  groups: string[];
  fields: Field[];
  field: Map<string, Field>;
  figures: Field[];
  figure: Map<string, Field>;
  project_fields: Field[];
  strip_types: string[];
  titles: Map<string, string>;
  questions: Record<string, string>;
  short_titles: Record<string, string>;
  documents: string[];
  bases: { id: string; title: string; kind: string }[];
  case_kinds: [string, string][];
  units: Record<string, string[]>;
  examples: { name: string; title: string; members: number }[];
  most_bytes: number;
}

export interface Item {
  key: string;
  number: number;
  status: string;
  title: string;
  text: string;
  state: "" | "new" | "open" | "worse" | "resolved";
  remark: string;
  edits: { title?: string; text?: string; sheet?: string; response?: string; withheld?: boolean };
  is_own: boolean;
  is_query: boolean;
  /** Ids with ratios. `count` is how many there are in all. */
  members: [string, string][];
  count: number;
}

export interface MemberChange {
  id: string;
  old: string | null;
  new: string | null;
  same_as: string | null;
  inputs: { label: string; case: string | null; text: string; notice: string | null }[];
  more: number;
}

export type Resubmittal = Record<"lighter" | "removed" | "added" | "changed", { count: number; members: MemberChange[] }> & {
  uncompared: string[];
  unchanged: number;
  notes: string[];
  left_behind: { id: string; fields: Fields; phrases: string[] }[];
};

export interface Review {
  items: Item[];
  obstacles: string[];
  may_renumber: boolean;
  issued: { at: string; files: StoredFile[] }[];
  changes: Resubmittal | null;
}

export interface SurveyedTable {
  file: string;
  sheet: string;
  role: string;
  rows: number;
  columns: { heading: string; meaning: string; unit: string; cells: string[] }[];
}

/** What the server makes of some files, given the choices so far. */
export interface Step {
  roles: [name: string, role: string, words: string][];
  choices?: Record<string, [string, string][]>;
  tables?: SurveyedTable[];
  cases?: [string, string | null][];
  problems?: Problem[];
  units?: string;
  project?: Record<string, string>;
  members?: string[];
  held?: number;
  faults?: Problem[];
  notices?: string[];
  match?: { id: string; name: string; number: string; cycle: number } | null;
}
