import { MullionError } from '@mullion/infrastructure';
import * as v from 'valibot';

const registrationSchema = v.strictObject({
  name: v.string(),
  type: v.string(),
  implementation: v.string(),
  lifetime: v.optional(v.picklist(['singleton', 'transient']), 'singleton'),
});
const settingsSchema = v.object({
  aliases: v.optional(v.record(v.string(), v.string()), {}),
  containers: v.record(v.string(), v.array(registrationSchema)),
});

export type Registration = v.InferOutput<typeof registrationSchema>;

export function configurationError(problem: string): MullionError {
  return new MullionError('CONFIGURATION_INVALID', `${problem} Correct the settings in manifest.json.`);
}

/** The registrations of one container, with each alias replaced by what it stands for. */
export function readRegistrations(settings: unknown, container: string): Registration[] {
  const { success, output, issues } = v.safeParse(settingsSchema, settings ?? {});
  if (!success) throw configurationError(`${v.getDotPath(issues[0])}: ${issues[0].message}.`);

  const registrations = new Map(Object.entries(output.containers)).get(container);
  if (!registrations) throw configurationError(`There is no container '${container}'.`);

  const aliases = new Map(Object.entries(output.aliases));
  return registrations.map(({ type, implementation, ...rest }) => ({
    ...rest,
    type: aliases.get(type) ?? type,
    implementation: aliases.get(implementation) ?? implementation,
  }));
}
