/** The environment variables, which an app that mounts formfolder may give in place of its own. */
export type Environment = Readonly<Record<string, string | undefined>>;
