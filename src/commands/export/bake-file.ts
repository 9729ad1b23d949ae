import { relative } from 'node:path';
import { dockerfileNames, secretId } from './dockerfile.js';
import { type SecretInput, secretsOf, type Stage } from '../../plan/stage.js';

/** In HCL, `${` and `%{` begin a template. */
const hclList = (items: string[]): string =>
  `[${items.map((item) => JSON.stringify(item).replace(/([$%])\{/g, '$1$1{')).join(', ')}]`;

const csvField = (text: string): string => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** The bake file of an export in `folder`. It says where each secret is, and holds none. */
export function bakeFile(stages: Stage[], folder: string): string {
  const names = dockerfileNames(stages);
  const withSecrets = stages.filter((stage) => secretsOf(stage).length > 0);
  const origin = ({ secret }: SecretInput): string =>
    'file' in secret ? `type=file,${csvField(`src=${relative(folder, secret.file)}`)}` : `type=env,env=${secret.env}`;
  const secrets = withSecrets.flatMap((stage) =>
    secretsOf(stage).map((input) => `id=${secretId(`${names.get(stage.name)}`, input.name)},${origin(input)}`),
  );
  const secretLines = `
  secret          = ${hclList(secrets)}
  # BuildKit does not notice that a secret has changed, so these stages always run.
  no-cache-filter = ${hclList(withSecrets.map(({ name }) => `run-${names.get(name)}`))}
`;
  return `# Written by "embtk-docker export".

variable "OUTPUT" {
  default = "generated"
}

target "default" {
  target    = "outputs"
  platforms = ["linux/amd64"]
  args      = { BUILDKIT_SANDBOX_HOSTNAME = "embtk" }
  output    = ["type=local,dest=\${OUTPUT}"]
${secrets.length > 0 ? secretLines : ''}}
`;
}
