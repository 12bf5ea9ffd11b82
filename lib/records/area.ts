import type { Area } from "@/lib/common/area";

export const recordsArea = {
  id: "records",
  label: "Records",
  description: "Typed items in boxes, with rights down to the field.",
  permissions: {
    "records.view": { label: "See records", sentence: "see boxes and the items in them", from: "viewer" },
    "records.edit": {
      label: "Change records",
      sentence: "add, change, move and delete boxes and items",
      from: "editor",
      goesWith: "records.view",
    },
    "records.design": {
      label: "Design records",
      sentence: "define record types, their fields, and which roles see each field",
      from: "admin",
      goesWith: "records.view",
    },
    "records.share": {
      label: "Share boxes",
      sentence: "share boxes with members and groups",
      from: "admin",
      goesWith: "records.view",
    },
  },
  navigation: [],
  auditKinds: {},
  templates: {
    clinic: { label: "Clinic", description: "Patients, doctors and visits.", areas: ["records"] },
    catalogue: {
      label: "Catalogue",
      description: "Products in boxes, shared with customers.",
      areas: ["records"],
    },
  },
} as const satisfies Area<"records.view" | "records.edit" | "records.design" | "records.share">;
