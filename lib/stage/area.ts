import type { Area } from "@/lib/common/area";

export const stageArea = {
  id: "stage",
  label: "Stage",
  description: "Cast, scenes and rehearsals.",
  permissions: {
    "stage.view": { label: "See the stage", sentence: "see the cast, scenes and rehearsals", from: "viewer" },
    "stage.edit": {
      label: "Change the stage",
      sentence: "add, change and delete the cast, scenes and rehearsals",
      from: "editor",
      goesWith: "stage.view",
    },
  },
  navigation: [
    { label: "Actors", path: "/actors", icon: "actors", needs: "stage.view" },
    { label: "Characters", path: "/characters", icon: "characters", needs: "stage.view" },
  ],
  auditKinds: {
    actor: { noun: "actor", needs: "stage.view" },
    character: { noun: "character", needs: "stage.view" },
  },
  templates: {
    theatre: {
      label: "Theatre production",
      description: "A cast, scenes and rehearsals.",
      areas: ["stage", "records"],
    },
  },
} as const satisfies Area<"stage.view" | "stage.edit">;
