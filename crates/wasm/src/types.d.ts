/** Text with a point and two decimals, such as "393875.00". */
export type Amount = string;
/** A decimal number as text, with a point. */
export type DecimalText = string;
/** Such as "2024-03-01". */
export type IsoDate = string;

/** Answers by name. Strings keep every digit; `undefined` and `null` are no answer. */
export type Answers = Readonly<Record<string, string | number | boolean | null | undefined>>;

type Answer = Answers[string];
/** Whatever holds answers: an object of any declared type, a `Map` or `URLSearchParams`. */
type Holder<T> =
  (object & { readonly [Name in keyof T]: Answer }) | Iterable<readonly [string, Answer]>;

// An `interface` has no index signature and so is no `Answers`. These overloads take it.
export interface Tariff {
  questions<T extends Holder<T>>(answers: T, options?: Options | null): Question[];
  bill<T extends Holder<T>>(answers: T, options?: Options | null): Bill;
  totals<T extends Holder<T>>(answers: T, options?: Options | null): Totals;
  connect<T extends Holder<T>>(answers: T, options?: Options | null): Bill;
  fees<T extends Holder<T>>(answers: T, options?: Options | null): Bill;
  instalments<T extends Holder<T>>(answers: T, options?: Options | null): Instalments;
  forecast<T extends Holder<T>>(answers: T, options?: Options | null): Forecast;
  statement<T extends Holder<T>>(answers: T, options?: Options | null): Statement;
  statementWithChange<T extends Holder<T>>(
    next: Tariff,
    answers: T,
    options?: Options | null,
  ): Statement;
  basis<T extends Holder<T>>(answers: T, options?: Options | null): Basis;
  interest<T extends Holder<T>>(answers: T, options?: Options | null): Interest;
  switch<T extends Holder<T>>(answers: T, options?: Options | null): Switch;
  insights<T extends Holder<T>>(answers: T, options?: Options | null): Insights;
  history<T extends Holder<T>>(answers: T, options?: Options | null): PriceHistory;
}

export type Section =
  | "bill"
  | "connect"
  | "instalments"
  | "statement"
  | "fees"
  | "interest"
  | "basis"
  | "switch"
  | "insights"
  | "forecast";

export interface Options {
  /** The language of labels and messages. English if left out. */
  lang?: "da" | "en";
  /** The day to price by. Today if left out, held within the file's own period. */
  on?: IsoDate;
  /** For `questions`. "bill" if left out. */
  section?: Section;
}

export interface About {
  utility: string;
  valid_from: IsoDate;
  valid_to: IsoDate | null;
  currency: string;
  vat_percent: DecimalText;
  prices_include_vat: boolean;
  source: string;
  source_url: string | null;
  transcription: boolean;
  /** This is there only if the prices are worked out from the regulator's figures. */
  estimate?: true;
}

export interface Question {
  name: string;
  kind: "number" | "count" | "flag" | "choice" | "date";
  group:
    | "main"
    | "more"
    | "temperature"
    | "estimate"
    | "assumption"
    | "months"
    | "parts"
    | "lines"
    | "extra_lines"
    | "offer";
  label: string;
  help: string;
  unit: string;
  choices: { value: string; label: string }[];
  required: boolean;
  default: string | null;
  max: DecimalText | null;
  example: string | null;
  /** Set when the answer is valid but looks like a slip. */
  doubt: { message: string; fix: Fix } | null;
}

/** A replacement answer to offer. */
export interface Fix {
  label: string;
  name: string;
  /** An empty one means that the answer is taken away. */
  value: string;
}

export type LineKind = "use" | "fixed" | "temperature";

export interface Line {
  label: string;
  quantity: DecimalText;
  unit: string;
  price: DecimalText;
  /** With VAT if the bill's `prices_include_vat`, else without. */
  amount: Amount;
  /** Where a sheet bills with VAT and prints both columns. */
  amount_excl_vat?: Amount;
  vat_free: boolean;
  kind: LineKind;
  calculation: string;
  explanation: string;
}

/** What a year comes to. */
export interface Totals {
  /** With VAT. */
  total: Amount;
  /** Without VAT. */
  net: Amount;
  vat: Amount;
}

export interface Bill {
  total: Amount;
  net: Amount;
  vat: Amount;
  /** For a whole year's bill. */
  per_month?: Amount;
  currency: string;
  /** If so the lines add up to `total`, else to `net`. */
  prices_include_vat: boolean;
  lines: Line[];
  /** Charges that apply but have no price. The total leaves them out. */
  not_included: { label: string; reason: "actual_cost" | "elsewhere"; explanation: string }[];
  estimate?: { heat_mwh: DecimalText; explanation: string };
  notes: string[];
  /** Those of the notes that belong beside the total. */
  warnings: string[];
}

export interface Instalments {
  total: Amount;
  /**
   * `due` is the last day to pay, and `falls_due` an earlier day on which it falls due.
   * `month` is the first day of the month that a monthly bill covers.
   */
  instalments: { due: IsoDate | null; falls_due?: IsoDate; amount: Amount; month?: IsoDate }[];
  /** The next payment from the day, which may be next year's first. Its amount is null without prices. */
  next_due: IsoDate | null;
  next_amount: Amount | null;
  deposit: Amount | null;
  notes: string[];
  warnings: string[];
}

export interface Statement extends Bill {
  period_start: IsoDate;
  period_end: IsoDate;
  /** The VAT at each rate that holds in the period. */
  vat_rates: { percent: DecimalText; vat: Amount }[];
  paid: Amount;
  /** If not, `paid` is zero and `balance` the whole bill. */
  paid_is_given: boolean;
  /** Positive when the customer owes. */
  balance: Amount;
  settled_on: IsoDate | null;
  /** Set when `statement_total` is given. `difference` is that less `total`. */
  check: { stated: Amount; difference: Amount; agrees: boolean; causes: Cause[] } | null;
  /** Set when lines are copied. `total` is what they come to with VAT, with ours for the rest. */
  copied: { lines: CopiedLine[]; total: Amount; adds_up: boolean | null } | null;
  /** If not, the bill is at the nearest prices or is made of the copied lines, and proves nothing. */
  has_prices: boolean;
}

/** A line of the customer's statement, given as `statement_line_…` or `statement_extra_…`. */
export interface CopiedLine {
  name: string;
  label: string;
  stated: Amount;
  /** Both are null for a line that cannot be checked. */
  expected: Amount | null;
  agrees: boolean | null;
  /** The quantity (for an incentive, the degrees) and the price that would each give `stated`. */
  quantity: DecimalText | null;
  price: DecimalText | null;
  explanation: string;
}

/** Something that would make a statement's total and the calculated one meet. */
export interface Cause {
  kind: "other_figure" | "charge" | "temperature" | "area" | "period" | "use";
  explanation: string;
  /** The answer that was changed and its other value, or an answer that is missing. */
  name: string | null;
  value: string | null;
  /** Null for what cannot be priced. */
  total: Amount | null;
  /** That total is the stated one, and is unlikely to be so by chance. */
  is_exact: boolean;
}

export interface ForecastOutcome {
  heat_mwh: DecimalText;
  total: Amount;
  /** Positive when the customer will owe. Null without `planned_on_account`. */
  balance: Amount | null;
}

export interface Forecast extends ForecastOutcome {
  period_start: IsoDate;
  period_end: IsoDate;
  calculation: string;
  planned: Amount | null;
  /** Mild, then cold. Null, with a warning, when the period is too short or summery to tell. */
  range: [ForecastOutcome, ForecastOutcome] | null;
  /** Advise a change only for the first two. "depends" has a warning with the other outcome. */
  outlook: "owes" | "gets_back" | "about_even" | "depends" | null;
  instalments_left: number | null;
  change_per_instalment: Amount | null;
  /** Those that are left, with the change, where the tariff has their dates. */
  instalments: Instalments["instalments"];
  notes: string[];
  warnings: string[];
}

export interface Basis {
  basis_mwh: DecimalText;
  years: { label: string; mwh: DecimalText; calculation: string }[];
  notes: string[];
  warnings: string[];
}

export interface Interest {
  total: Amount;
  rate_percent: DecimalText;
  days: number;
  calculation: string;
  notes: string[];
  warnings: string[];
}

export interface Switch {
  current_cost: Amount;
  calculation: string;
  periods: { first_year: number; last_year: number | null; cost: Amount; saving: Amount }[];
  /** Today's running cost less district heating's in its first year. */
  saving_per_month: Amount;
  monthly_outcome: Outcome;
  connection: Amount;
  /** Connecting costs more than `connection`, by an unknown amount. Only with `typical=true`. */
  connection_is_open: boolean;
  /** The most that connecting may cost for district heating to beat today's heating over 20 years. */
  break_even_connection: Amount | null;
  /** The price of a kWh under which a heat pump beats district heating. */
  break_even_electricity_price: DecimalText | null;
  installation: Amount;
  /** Null if it never pays back, or if the connection is open. */
  payback_years: DecimalText | null;
  /** The heat pump is there only if its prices are known. */
  options: HeatingOption[];
  /** How district heating fares against each of the other options. */
  verdicts: {
    rival: HeatingOption["kind"];
    outcome: Outcome;
    break_even_connection: Amount | null;
  }[];
  notes: string[];
  warnings: string[];
}

/** How the cost of district heating compares with another. */
export type Outcome = "cheaper" | "about_the_same" | "dearer" | "depends_on_connection";

export interface HeatingOption {
  kind: "district_heating" | "heat_pump" | "current";
  label: string;
  /** Over 20 years. */
  costs: OptionCosts;
  per_year: OptionCosts;
  /** Paid at the start and after each year, with nothing taken off for value left. */
  running_totals: Amount[];
  explanation: string;
}

/** `total` is the first four less `value_left`. */
export type OptionCosts = Record<
  "energy" | "upkeep" | "outlay" | "interest" | "value_left" | "total",
  Amount
>;

export interface Point {
  degrees: DecimalText;
  total: Amount;
}

export interface Insights {
  total: Amount;
  parts: { label: string; kind: LineKind; amount: Amount; percent: DecimalText }[];
  saving_from_less_heat: Amount;
  curve: {
    name: string;
    label: string;
    points: Point[];
    current: Point | null;
    saving_per_degree: Amount | null;
    /** Where the incentive neither adds nor takes off. An end is null where nothing applies beyond it. */
    neutral: { from: Point | null; to: Point | null } | null;
  } | null;
  cooling: {
    /** "unknown" is for a tariff that has neither, but has a charge with no price. */
    charge: "incentive" | "water" | "unknown" | "none";
    /** The name of a temperature that is needed to tell the saving. */
    missing: string | null;
    /** The surcharge's limit, or 35 °C of cooling for water, unless the customer's is as good. */
    target: DecimalText | null;
    saving_at_target: Amount | null;
    /** For the first degree that changes the price, which starts at `counts_from` or at their own. */
    saving_per_degree: Amount | null;
    counts_from: DecimalText | null;
  };
  notes: string[];
  warnings: string[];
}

export interface PriceHistory {
  /** `total` is null where the answers do not suffice. `difference` is from the total of the day. */
  periods: {
    valid_from: IsoDate;
    valid_to: IsoDate | null;
    total: Amount | null;
    difference: Amount | null;
  }[];
  warnings: string[];
}

export interface PriceList {
  groups: {
    section: Section;
    title: string;
    charges: {
      label: string;
      terms: string;
      prices: { label: string; excl_vat: DecimalText; incl_vat: DecimalText }[];
    }[];
    tables: { label: string; head: [string, string]; rows: [string, string][]; terms: string }[];
    notes: string[];
  }[];
}

/** Thrown for answers that cannot be priced. */
export interface InputError extends Error {
  name: "InputError";
  /** The first answer at fault. */
  field: string | null;
  problems: {
    field: string | null;
    kind: "missing" | "invalid" | "unknown" | "not_priced";
    message: string;
    fix: Fix | null;
  }[];
}

/** Thrown for a tariff file that cannot be read. */
export interface TariffError extends Error {
  name: "TariffError";
  diagnostics: { severity: "error" | "warning"; line: number; text: string; message: string }[];
}
