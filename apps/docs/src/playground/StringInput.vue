<!-- A see-through textarea over a coloured copy of its text, in which the secrets are dots. -->
<script setup lang="ts">
import ColouredText from "./ColouredText.vue";
import { SAMPLES } from "./samples.ts";
import { toOverlay } from "./view.ts";

defineProps<{ showSecrets: boolean; invalid: boolean }>();
const text = defineModel<string>({ required: true });

/** So that a paste replaces a sample. */
function selectSample(event: FocusEvent): void {
  if (Object.values(SAMPLES).includes(text.value)) (event.target as HTMLTextAreaElement).select();
}
</script>

<template>
  <div class="editor" :class="{ invalid }" translate="no">
    <!-- The last space gives a trailing line break its height. -->
    <div class="overlay" aria-hidden="true">
      <ColouredText :parts="toOverlay(text, showSecrets)" />{{ " " }}
    </div>
    <!--
      Spell checkers may upload text, and autocomplete stores it. v-model alone would wait
      for a phone's keyboard to finish each word.
    -->
    <textarea
      id="connection-string"
      v-model="text"
      :aria-invalid="invalid"
      aria-describedby="verdict"
      placeholder="postgres://user:password@host/database"
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck="false"
      data-gramm="false"
      @focus="selectSample"
      @input="text = ($event.target as HTMLTextAreaElement).value"
    />
  </div>
</template>

<style scoped>
.editor {
  position: relative;
  border: 1px solid var(--vp-c-border);
  border-radius: 12px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-2);
}

.editor:focus-within {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: -1px;
}

.editor.invalid {
  border-color: var(--vp-c-danger-1);
  outline-color: var(--vp-c-danger-1);
}

/* Both layers must break their lines at the same characters. */
.overlay,
textarea {
  padding: 20px;
  font: 500 clamp(16px, 2vw, 19px) / 1.6 var(--vp-font-family-mono);
  font-variant-ligatures: none;
  white-space: break-spaces;
  word-break: break-all;
  line-break: anywhere;
}

textarea {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  overflow: hidden;
  resize: none;
  background: none;
  color: transparent;
  caret-color: var(--vp-c-text-1);
  /* High-contrast modes would otherwise paint the password. */
  forced-color-adjust: none;
}

textarea::selection {
  background: rgb(20 184 166 / 28%);
  color: transparent;
}

textarea::placeholder {
  white-space: nowrap;
}
</style>
