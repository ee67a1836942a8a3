<script setup lang="ts">
/** The keys of a US keyboard, with a space where the piano has no black key. */
const OCTAVES = [
  { title: 'The chosen octave', white: 'ZXCVBNM,./', black: 'SD GHJ L;' },
  { title: 'The octave above', white: 'QWERTYUIOP', black: '23 567 90' },
]
</script>

<template>
  <div class="octaves">
    <figure v-for="{ title, white, black } in OCTAVES" :key="title">
      <figcaption class="ui-heading">{{ title }}</figcaption>
      <div
        class="piano ui-mono"
        role="img"
        :aria-label="`White keys ${[...white].join(' ')}, black keys ${[...black].join(' ')}`"
      >
        <span v-for="(letter, index) in white" :key="letter" class="white">
          {{ letter }}
          <span v-if="black[index]?.trim()" class="black">{{ black[index] }}</span>
        </span>
      </div>
    </figure>
  </div>
  <p class="ui-hint">
    Notes go by the place of a key, so they lie the same on QWERTZ and AZERTY. Shortcuts go by its character.
  </p>
</template>

<style scoped>
.octaves {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 40px;
}
.piano {
  display: flex;
  gap: 2px;
  margin-top: 6px;
}
.white,
.black {
  display: flex;
  align-items: end;
  justify-content: center;
  padding-bottom: 3px;
  border: 1px solid var(--border-strong);
  border-radius: 0 0 4px 4px;
  font-weight: 600;
}
.white {
  position: relative;
  flex: 1;
  height: 60px;
  background: light-dark(var(--bg), var(--text-dim));
  color: var(--on-pattern);
}
.black {
  position: absolute;
  z-index: 1;
  top: -1px;
  left: 72%;
  width: 66%;
  height: 34px;
  background: var(--on-pattern);
  color: light-dark(var(--bg), var(--text));
}
p {
  margin: 8px 0 20px;
}
</style>
