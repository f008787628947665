<script setup lang="ts">
import type { Part } from "@x/connstr/shared";

defineProps<{ parts: Part[] }>();
</script>

<template>
  <template v-for="({ kind, text }, index) in parts" :key="index">
    <span :data-kind="kind" :style="{ color: `var(--part-${kind})` }" v-text="text" />
    <!-- A line breaks best after a delimiter. -->
    <wbr v-if="kind === 'plain' && !text.endsWith('=')" />
  </template>
</template>
