<script setup lang="ts">
import { computed, ref } from "vue";
import ConversionList from "./ConversionList.vue";
import ErrorCard from "./ErrorCard.vue";
import FieldTable from "./FieldTable.vue";
import "./playground.css";
import ProtectionCard from "./ProtectionCard.vue";
import { SAMPLES } from "./samples.ts";
import StringInput from "./StringInput.vue";
import { toVerdict, toView } from "./view.ts";

// The text lives here alone: never in the URL, in storage or in a request.
const text = ref(Object.values(SAMPLES)[0] ?? "");
const showSecrets = ref(false);
const view = computed(() => toView(text.value, showSecrets.value));

function clear(): void {
  text.value = "";
  showSecrets.value = false;
  document.getElementById("connection-string")?.focus();
}
</script>

<template>
  <main class="playground">
    <h1>What does this string say?</h1>
    <p class="lead">
      Paste a PostgreSQL string, a JDBC URL or any DSN. It is read in this tab: nothing is sent or
      stored.
    </p>

    <div class="bar">
      <label for="connection-string">Connection string</label>
      <button type="button" :aria-pressed="showSecrets" @click="showSecrets = !showSecrets">
        Show password
      </button>
      <button type="button" @click="clear">Clear</button>
    </div>
    <StringInput v-model="text" :show-secrets="showSecrets" :invalid="!!view.error" />
    <div class="bar below">
      <p id="verdict" role="status">{{ toVerdict(view) }}</p>
      <div class="samples" role="group" aria-label="Examples">
        <span aria-hidden="true">Try</span>
        <button
          v-for="(sample, name) in SAMPLES"
          :key="name"
          type="button"
          :aria-pressed="text === sample"
          @click="text = sample"
        >
          {{ name }}
        </button>
      </div>
    </div>

    <ErrorCard v-if="view.error" :error="view.error" />
    <div v-else-if="view.explanation && view.conversions" class="results">
      <div>
        <ProtectionCard :tls="view.explanation.tls" :warnings="view.explanation.warnings" />
        <FieldTable :fields="view.explanation.fields" />
      </div>
      <ConversionList :conversions="view.conversions" />
    </div>
  </main>
</template>
