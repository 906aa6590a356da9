/** What the recipe book needs from the outside. Tests replace each of these with a semantic mock. */

export interface User {
  readonly id: number;
  readonly name: string;
}

export interface Recipe {
  readonly title: string;
}

export interface UserStorage {
  list(): Promise<User[]>;
  delete(user: User): Promise<void>;
}

export interface RecipeStore {
  load(): Promise<Recipe[]>;
  create(recipe: Recipe): Promise<void>;
}

export interface Dialog {
  confirm(question: string): Promise<boolean>;
  prompt(label: string): Promise<string | undefined>;
  showError(message: string): Promise<void>;
}

export interface Navigation {
  back(): void;
}

export interface WizardStep {
  canMoveNext(): boolean;
  canMoveBack(): boolean;
}
