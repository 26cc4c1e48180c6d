// Submits a building, follows its job and prints the verdict. It knows the platform only through the .proto files.
//   npm ci && SEISMIC_SERVER=http://127.0.0.1:50051 SEISMIC_API_KEY=... node assess.js
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import loader from '@grpc/proto-loader';

const contracts = fileURLToPath(new URL('../../contracts', import.meta.url));
const definition = loader.loadSync('seismic/v1/jobs.proto', {
  includeDirs: [contracts],
  keepCase: true,
  enums: String,
});
const { JobService } = grpc.loadPackageDefinition(definition).seismic.v1;

const server = new URL(process.env.SEISMIC_SERVER ?? 'http://127.0.0.1:50051');
const credentials = server.protocol === 'https:' ? grpc.credentials.createSsl() : grpc.credentials.createInsecure();
const jobs = new JobService(server.host, credentials, { 'grpc.max_receive_message_length': -1 });
const headers = new grpc.Metadata();
if (process.env.SEISMIC_API_KEY) headers.set('authorization', `Bearer ${process.env.SEISMIC_API_KEY}`);
const call = (method, request) => promisify(jobs[method]).call(jobs, request, headers);

const corners = [
  { x: 0, y: 0 },
  { x: 6, y: 0 },
  { x: 6, y: 4 },
  { x: 0, y: 4 },
];
const building = {
  format_version: 1,
  name: 'A brick store',
  site: {
    soil: 'SOIL_CATEGORY_B',
    hazard: [
      { return_period_years: 30, ag_g: 0.04, f0: 2.5, tc_star_s: 0.25 },
      { return_period_years: 475, ag_g: 0.15, f0: 2.55, tc_star_s: 0.27 },
      { return_period_years: 2475, ag_g: 0.29, f0: 2.45, tc_star_s: 0.29 },
    ],
  },
  materials: [{ id: 'brick', fm_mpa: 3, tau0_mpa: 0.06, e_mpa: 1500, g_mpa: 500, unit_weight_kn_m3: 18 }],
  storeys: [{ height_m: 3 }],
  walls: corners.map((from_m, index) => ({
    id: `wall ${index + 1}`,
    from_m,
    to_m: corners[(index + 1) % 4],
    thickness_m: 0.38,
  })),
  floors: [{ storey: 1, outline_m: corners, span_angle_deg: 90, diaphragm: 'DIAPHRAGM_RIGID', g1_kn_m2: 2 }],
};

try {
  let { job } = await call('SubmitJob', { request_id: randomUUID(), input: { assessment: { building } } });
  for await ({ job } of jobs.WatchJob({ id: job.id }, headers)) {
    console.error(`${job.state} ${Math.round(100 * (job.progress ?? 0))}%`);
  }
  if (job.state !== 'JOB_STATE_SUCCEEDED') throw new Error(job.failure?.message ?? job.state);

  const { result } = await call('GetJob', { id: job.id, include_result: true });
  const [state] = result.assessment.states;
  const lifeSafety = state.safety.find((safety) => safety.limit_state === 'LIMIT_STATE_SLV');
  console.log(
    JSON.stringify({
      job: job.id,
      zeta_e: lifeSafety.zeta_e,
      risk_class: state.risk_class.grade,
      governed_by: lifeSafety.governed_by,
    }),
  );
} catch (fault) {
  console.error(fault.message);
  process.exitCode = 1;
} finally {
  jobs.close();
}
