// The fields of the API's JSON that the dashboard reads. The .proto files define them.
interface Problem {
  file: string;
  line: number;
  path: string;
  message: string;
}
interface Warning {
  message: string;
}
interface JobFile {
  name: string;
  sizeBytes: string;
}
interface Job {
  id: string;
  kind: string;
  name: string;
  state: string;
  progress: number;
  submittedAt: string;
  startedAt?: string;
  endedAt?: string;
  failure?: { message: string };
  files: JobFile[];
}
interface Load {
  openJobs: number;
  services: { service: string; workers: number; waitingTasks: number; runningTasks: number }[];
}
interface Preview {
  kind: string;
  name: string;
  summary: string;
  problems: Problem[];
  warnings: Warning[];
  refusedRows: Problem[];
}
interface InputFile {
  name: string;
  content: string;
}
interface Point {
  x: number;
  y: number;
  z: number;
}
interface Capacity {
  zetaE: number;
}
interface Safety {
  limitState: string;
  outcome: string;
  zetaE?: number;
  governedBy: string;
  reason: string;
  localZetaE?: number;
  globalZetaE?: number;
}
interface Mechanism {
  description: string;
  alpha0?: number;
  a0G?: number;
  sld?: Capacity;
  slv?: Capacity;
}
interface Member {
  id: number;
  kind: string;
  wall: string;
  name: string;
  startM: Point;
  endM: Point;
  planeAngleDeg: number;
  depthM: number;
}
interface Failure {
  description: string;
  safety: Capacity;
}
interface Pushover {
  description: string;
  endDetail: string;
  peakBaseShearKn: number;
  curve?: { displacementM: number[]; baseShearKn: number[] };
  bilinear?: { yieldDisplacementM: number; yieldShearKn: number; ultimateDisplacementM: number };
  checks: {
    limitState: string;
    demandM: number;
    capacityM: number;
    safety: Capacity;
    ductile?: Failure;
    brittle?: Failure;
  }[];
  hinges: { member: number; kind: string; displacementM: number }[];
  members: { member: number; steps: number[]; states: string[] }[];
}
interface Indicator {
  value: number;
  riskClass: string;
}
interface P100 {
  edition: string;
  r1?: Indicator;
  r2?: Indicator;
  r3: Indicator;
  riskClass: string;
  reason: string;
  governedBy: string;
  strength: Sheet;
  layout: Sheet;
  outOfPlane: Sheet;
}
interface State {
  name: string;
  safety: Safety[];
  riskClass?: { grade: string; pamPercent?: number; reason: string; warnings: Warning[] };
  mechanisms: Mechanism[];
  pushovers: Pushover[];
  frame?: { members: Member[] };
  warnings: Warning[];
  p100?: P100;
  retrofitChecks: Sheet['verifications'];
  staticCheck?: { outcome: string; zetaV?: number; governedBy: string; reason: string };
  restraints: {
    kind: string;
    wall: string;
    storey: number;
    demandKnM: number;
    capacityKnM?: number;
    outcome: string;
  }[];
}
interface Site {
  limitStates: {
    limitState: string;
    returnPeriodYears: number;
    pgaG: number;
    ordinates: { periodS: number; horizontalG: number }[];
  }[];
}
interface Assessment {
  site?: Site;
  states: State[];
  warnings: Warning[];
}
interface Wall {
  id: string;
  fromM: Point;
  toM: Point;
  fromStorey?: number;
  toStorey?: number;
  openings: { storey: number; offsetM: number; widthM: number; sillM: number; heightM: number }[];
}
interface Building {
  storeys: { heightM: number }[];
  walls: Wall[];
}
interface Sheet {
  title: string;
  warnings: Warning[];
  conclusions: { description: string; text: string }[];
  values: { symbol: string; value: number | string; unit: string; description: string; clause: string }[];
  verifications: {
    description: string;
    demand?: number | string;
    capacity?: number | string;
    unit: string;
    outcome: string;
    reason: string;
  }[];
}
interface Portfolio {
  rowsRead: number;
  assessed: number;
  refused: number;
  classes: { riskClass: string; rows: number }[];
  warnings: Warning[];
}
interface PortfolioIndex {
  id: string[];
  name: string[];
  latitude: number[];
  longitude: number[];
  method: number[];
  zetaE: number[];
  riskClass: string[];
  priorityRank: number[];
}
interface ScreenedRow {
  row: { id: string; name: string };
  method: string;
  rank: number;
  zetaE?: number;
  zetaELow?: number;
  zetaEHigh?: number;
  riskClass: string;
  governedBy: string;
  messages: string[];
  assumptions: string[];
  macroseismic?: { intensity: number; damageShares: number[] };
  retrofits: { name: string; zetaE?: number; riskClass: string }[];
}
interface Work {
  kind: string;
  wall: string;
  members: string[];
  storeys: number[];
  required: boolean;
}
interface Design {
  goal: { description: string; zetaE: number };
  reached: boolean;
  costEur: number;
  illustrativePrices: boolean;
  works: Work[];
  warnings: Warning[];
  bill: { quantity: { description: string; amount: number; unit: string }; unitPriceEur: number; costEur: number }[];
  alternatives: {
    costEur: number;
    zetaE?: number;
    riskClass: string;
    reachesTarget: boolean;
    chosen: boolean;
    works: Work[];
  }[];
  obstacles: { description: string; limitState: string; zetaE?: number; reason: string; forbiddenKinds: string[] }[];
  retrofitted: Building;
  assessment: Assessment;
}
interface JobDetails {
  job: Job;
  result?: { assessment?: Assessment; design?: Design; check?: Sheet; portfolio?: Portfolio };
  input?: { assessment?: { building: Building } };
}
type Child = Node | string | number | false | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => void)>;
type View = (signal: AbortSignal) => Promise<Child>;
