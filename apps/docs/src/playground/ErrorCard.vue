<script setup lang="ts">
import type { ErrorReport } from "@x/connstr/shared";
import { withBase } from "vitepress";

defineProps<{ error: ErrorReport }>();
</script>

<template>
  <section class="card" aria-labelledby="fault">
    <h2 id="fault">
      {{ error.message }}
      <small
        ><a :href="withBase('/reference/errors.html#errors')">{{ error.reason }}</a></small
      >
    </h2>
    <div v-if="error.excerpt && error.pointer" class="code" translate="no">
      <span v-text="error.excerpt.slice(0, error.pointer.start)" />
      <mark v-text="error.excerpt.slice(error.pointer.start, error.pointer.end)" />
      <span v-text="error.excerpt.slice(error.pointer.end)" />
    </div>
    <p v-if="error.hint" class="hint"><strong>Fix:</strong> {{ error.hint }}.</p>
  </section>
</template>

<style scoped>
#fault {
  color: var(--vp-c-danger-1);
}

a {
  text-decoration: underline;
}

mark {
  background: var(--vp-c-danger-soft);
  color: var(--vp-c-danger-1);
  text-decoration: underline wavy;
  text-underline-offset: 4px;
}

.code + .hint {
  margin-top: 12px;
}
</style>
