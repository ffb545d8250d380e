import type { StoredRepository } from "../store/repositories.js";

export interface RepositoryEvent {
  installation?: { id: number };
  repository?: { id: number; name: string; owner: { login: string } | null };
}

/** The repository that a webhook is about; undefined if it did not come through an installation. */
export function repositoryOf({ installation, repository }: RepositoryEvent): StoredRepository | undefined {
  if (!installation || !repository?.owner) return undefined;
  return {
    id: repository.id,
    installationId: installation.id,
    owner: repository.owner.login,
    name: repository.name,
  };
}
