import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { List, Row } from "@/components/ui/list";
import { isPermission, PERMISSIONS } from "@/lib/access/permissions";
import type { Reason } from "@/lib/members/why";

export function Reasons({ label, reasons }: { label: string; reasons: Reason[] }): ReactNode {
  return (
    <List label={label}>
      {reasons.map(({ permission, label: title, paths }) => (
        <Row
          key={permission}
          lead={<Check className="text-accent" />}
          title={title}
          detail={isPermission(permission) && `Can ${PERMISSIONS[permission].sentence}.`}
          aside={paths.map(({ text, groupIds }, index) => (
            <Badge key={index} tone={groupIds.length > 0 ? "info" : "plain"}>
              {text}
            </Badge>
          ))}
        />
      ))}
    </List>
  );
}
