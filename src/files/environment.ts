/** The environment variables, which an app that mounts formfolder may give in place of its own. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The variable that a secret's option names in place of the secret itself, as in `$NAME`. */
export function variableNamedBy(written: string): string | undefined {
  const [, ...spellings] = /^(?:\$\{(\w+)\}|\$(\w+)|env:(\w+)|([A-Z][A-Z\d]*_[A-Z\d_]+))$/.exec(written.trim()) ?? [];
  return spellings.find(Boolean);
}

/** Gives nothing where the variable is not set. */
export function secretMeantBy(written: string, env: Environment): string | undefined {
  const variable = variableNamedBy(written);
  return (variable ? env[variable] : written)?.trim() || undefined;
}
