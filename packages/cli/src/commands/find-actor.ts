import { userInfo } from 'node:os';

/** Where GitHub, GitLab, Azure, CircleCI, Buildkite and Jenkins say who has started a job. */
const variables = [
  'GITHUB_TRIGGERING_ACTOR',
  'GITHUB_ACTOR',
  'GITLAB_USER_LOGIN',
  'BUILD_REQUESTEDFOR',
  'CIRCLE_USERNAME',
  'BUILDKITE_BUILD_CREATOR',
  'BUILD_USER_ID',
];

/** Who is running this command. */
export function findActor(): string | undefined {
  const { env } = process;
  try {
    return variables.map((name) => env[name]).find(Boolean) ?? userInfo().username;
  } catch {
    // A container's user may have no account.
    return env.USER ?? env.USERNAME;
  }
}
