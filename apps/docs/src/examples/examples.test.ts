import { findPages, isRecipe } from "./pages.ts";
import { testPages } from "./suite.ts";

testPages(findPages().filter((page) => !isRecipe(page)));
