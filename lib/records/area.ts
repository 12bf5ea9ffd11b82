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
  guardedPages: [],
  auditKinds: {},
  templates: {
    clinic: {
      label: "Clinic",
      description: "Patients, doctors and visits, with notes that only clinicians see.",
      areas: ["records"],
      roles: [
        {
          name: "Reception",
          description: "Registers patients and books visits. Never sees clinical notes.",
          permissions: ["members.view", "records.view", "records.edit"],
        },
        {
          name: "Clinician",
          description: "Sees patients, and writes clinical notes.",
          permissions: ["members.view", "records.view", "records.edit"],
        },
      ],
      groups: [
        { name: "Staff" },
        { name: "Front desk", parent: "Staff", roles: ["Reception"] },
        { name: "Clinical team", parent: "Staff", roles: ["Clinician"] },
      ],
    },
    catalogue: {
      label: "Catalogue",
      description: "Products in boxes, shared with customers.",
      areas: ["records"],
    },
  },
} as const satisfies Area<"records.view" | "records.edit" | "records.design" | "records.share">;
