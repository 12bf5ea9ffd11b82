"use client";

import { useQuery } from "@tanstack/react-query";
import { Check, ChevronsUpDown, House } from "lucide-react";
import type { ReactNode } from "react";
import { readApi } from "@/components/ui/api";
import { Avatar } from "@/components/ui/badge";
import { Menu, MenuLink, MenuSeparator } from "@/components/ui/menu";
import type { Page } from "@/lib/common/paging";
import type { MyProject } from "@/lib/projects/mine";
import { Logo } from "./logo";
import type { ShellProject } from "./project-context";

export const SHELL_BUTTON = "flex w-full items-center gap-2.5 rounded-lg p-1.5 text-left hover:bg-hover";

function Choices({ currentId }: { currentId?: string }): ReactNode {
  const { data, isError } = useQuery({
    queryKey: ["projects"],
    queryFn: () => readApi<Page<MyProject>>("/projects?limit=500"),
  });
  if (!data)
    return <p className="px-2 py-1.5 text-muted">{isError ? "Could not load your projects." : "Loading…"}</p>;
  if (data.data.length === 0) return <p className="px-2 py-1.5 text-muted">No projects yet</p>;
  return data.data.map(({ id, name }) => (
    <MenuLink key={id} href={`/projects/${id}`}>
      <span className="grow truncate">{name}</span>
      {id === currentId && <Check role="img" aria-label="Current" />}
    </MenuLink>
  ));
}

export function ProjectSwitcher({ project }: { project?: ShellProject }): ReactNode {
  const trigger = (
    <button type="button" className={SHELL_BUTTON}>
      <span className="sr-only">Switch project. </span>
      {project ? <Avatar name={project.name} square /> : <Logo />}
      <span className="min-w-0 grow">
        <span className="block truncate font-semibold">{project?.name ?? "Greenroom"}</span>
        {project && (
          <span className="block truncate text-xs text-muted">
            {project.roleNames.join(", ") || "Site admin"}
          </span>
        )}
      </span>
      <ChevronsUpDown className="text-muted" />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <Choices currentId={project?.id} />
      <MenuSeparator />
      <MenuLink href="/">
        <House /> All projects
      </MenuLink>
    </Menu>
  );
}
