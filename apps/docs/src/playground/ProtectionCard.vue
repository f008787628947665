<script setup lang="ts">
import type { Explanation } from "@x/connstr";
import { describeNoVerdict } from "@x/connstr/shared";
import { computed } from "vue";

const props = defineProps<{ explanation: Explanation }>();
const tls = computed(() => props.explanation.tls);

const THREATS = [
  ["encrypted", "Eavesdroppers"],
  ["verified", "Impostors"],
] as const;
</script>

<template>
  <section class="card" aria-labelledby="protection">
    <h2 id="protection">
      TLS protection <small v-if="tls">{{ tls.mode }}</small>
    </h2>
    <template v-if="tls">
      <ul class="threats">
        <li v-for="[key, name] in THREATS" :key="key" :class="{ safe: tls[key] }">
          {{ name }} <strong>{{ tls[key] ? "Kept out" : "Not kept out" }}</strong>
        </li>
      </ul>
      <p>{{ tls.summary }}</p>
    </template>
    <p v-else class="hint">TLS is {{ describeNoVerdict(explanation) }}.</p>
    <ul v-if="explanation.warnings.length" aria-label="Warnings">
      <li v-for="{ message, hint } in explanation.warnings" :key="message" class="warning">
        <p>{{ message }}.</p>
        <p v-if="hint" class="hint"><strong>Fix:</strong> {{ hint }}.</p>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.threats {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 10px;
  margin-bottom: 12px;
}

.threats li {
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--vp-c-danger-soft);
  font-size: 13px;
  line-height: 20px;
}

.threats strong {
  display: block;
  color: var(--vp-c-danger-1);
  font-size: 14px;
  font-weight: 600;
}

.threats .safe {
  background: var(--vp-c-success-soft);
}

.safe strong {
  color: var(--vp-c-success-1);
}

.warning {
  margin-top: 14px;
  padding-left: 12px;
  border-left: 3px solid var(--vp-c-warning-2);
}
</style>
