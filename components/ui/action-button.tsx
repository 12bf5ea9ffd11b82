"use client";

import { useState, type ReactNode } from "react";
import { Notice } from "./badge";
import { Button, type ButtonLook } from "./button";
import { DialogButton, Footer, useCloseDialog } from "./dialog";
import { useSubmit, type Afterwards, type Submission } from "./use-submit";

type Props<Output> = ButtonLook &
  Afterwards<Output> &
  Pick<Submission<Output>, "send"> & { "aria-label"?: string; className?: string };

/** Makes a change at one press. */
export function ActionButton<Output>({ send, done, goTo, onDone, ...look }: Props<Output>): ReactNode {
  const { busy, submit } = useSubmit();
  return <Button {...look} busy={busy} onClick={() => submit({ send, done, goTo, onDone })} />;
}

type ConfirmProps<Output> = Props<Output> & {
  title: string;
  /** What goes with it. */
  consequence: ReactNode;
  /** The word on the button that does it. */
  verb: string;
};

function Confirmation<Output>({
  verb,
  send,
  done,
  goTo,
  onDone,
}: Omit<ConfirmProps<Output>, "label" | "title" | "consequence">): ReactNode {
  const { busy, submit } = useSubmit();
  const close = useCloseDialog();
  const [refusal, setRefusal] = useState<string>();
  const finish = (data: Output): void => {
    close?.();
    onDone?.(data);
  };
  return (
    <>
      {refusal && <Notice tone="bad">{refusal}</Notice>}
      <Footer>
        <Button
          variant="danger"
          label={verb}
          busy={busy}
          onClick={() =>
            submit({ send, done, goTo, onDone: finish, onError: ({ message }) => setRefusal(message) })
          }
        />
      </Footer>
    </>
  );
}

/** Asks first, and says what will go. */
export function ConfirmButton<Output>({
  consequence,
  verb,
  send,
  done,
  goTo,
  onDone,
  ...button
}: ConfirmProps<Output>): ReactNode {
  return (
    <DialogButton {...button} description={consequence}>
      <Confirmation {...{ verb, send, done, goTo, onDone }} />
    </DialogButton>
  );
}
