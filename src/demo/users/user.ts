/** What a form can change. */
export interface UserDraft {
  name: string;
  email: string;
  phone: string;
}

export interface User extends UserDraft {
  id: number;
  createdAt: string;
}

/** A form as it stood when the session ended under it. */
export interface InterruptedForm {
  /** Who had typed it. Nobody else gets it back. */
  authorId?: number;
  user?: User;
  draft: UserDraft;
}

/** Sending the other fields too would undo what someone else has changed in them meanwhile. */
export function changesTo(user: UserDraft, draft: UserDraft): Partial<UserDraft> {
  return Object.fromEntries(
    Object.entries(draft).filter(([field, value]) => value !== user[field as keyof UserDraft]),
  );
}
