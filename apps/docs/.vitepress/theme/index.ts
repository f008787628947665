import DefaultTheme from "vitepress/theme";
// After the theme, so that these rules win.
import "./site.css";

export default DefaultTheme;
