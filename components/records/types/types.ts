import type { ActionsFor } from "@/lib/operation/action-types";
import type { OutputOf } from "@/lib/operation/definition";
import type { typesPage } from "@/lib/records/pages";
import type * as fields from "@/lib/records/types/fields";
import type * as types from "@/lib/records/types/operations";

export type DesignProps = OutputOf<typeof typesPage> & {
  actions: ActionsFor<typeof types, "createType" | "updateType" | "deleteType"> &
    ActionsFor<typeof fields, "createField" | "updateField" | "deleteField">;
};
