"use client";

import { clsx } from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { createContext, use, useState, type ReactNode } from "react";
import { Button, type ButtonProps } from "./button";

const CloseContext = createContext<(() => void) | null>(null);

/** Closes the dialog that this is inside. Null outside one. */
export const useCloseDialog = (): (() => void) | null => use(CloseContext);

interface DialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

export function Dialog({ title, description, wide, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid grid-cols-[minmax(0,1fr)] items-end justify-items-center overflow-y-auto bg-black/45 pt-8 sm:items-start sm:px-4 sm:py-[10vh]">
          <Radix.Content
            className={clsx(
              "relative flex w-full flex-col gap-4 rounded-t-2xl border bg-card p-5 shadow-2xl outline-none sm:rounded-2xl",
              wide ? "max-w-2xl" : "max-w-md",
            )}
            // A stray tap beside the dialog must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            // Escape closes an open list of suggestions first.
            onEscapeKeyDown={(event) =>
              (event.target as Element).matches("[role=combobox][aria-expanded=true]") &&
              event.preventDefault()
            }
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            {...(!description && { "aria-describedby": undefined })}
          >
            <div className="pr-8">
              <Radix.Title className="text-lg font-semibold tracking-tight wrap-anywhere">
                {title}
              </Radix.Title>
              {description && (
                <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>
              )}
            </div>
            <CloseContext value={onClose}>{children}</CloseContext>
            <Button
              variant="quiet"
              iconOnly
              icon={<X />}
              label="Close"
              className="absolute top-3 right-3"
              onClick={onClose}
            />
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

export type DialogButtonProps = Omit<ButtonProps, "title"> &
  Omit<DialogProps, "onClose" | "title"> & { title?: string };

/** A button and the dialog that it opens. The dialog's content exists only while it is open. */
export function DialogButton({
  title,
  description,
  wide,
  children,
  ...button
}: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={() => setOpen(true)} />
      {open && (
        <Dialog
          title={title ?? button.label}
          description={description}
          wide={wide}
          onClose={() => setOpen(false)}
        >
          {children}
        </Dialog>
      )}
    </>
  );
}

/** The buttons at the foot of a form or a dialog. In a dialog, Cancel comes with them. */
export function Footer({
  cancel = "Cancel",
  children,
}: {
  cancel?: string;
  children?: ReactNode;
}): ReactNode {
  const close = useCloseDialog();
  return (
    <div className={clsx("flex flex-wrap gap-2 pt-1", close && "justify-end")}>
      {close && <Button label={cancel} onClick={close} />}
      {children}
    </div>
  );
}
