// Linked into sanitized builds. A driver that is unloaded before the leak check leaves its memory unowned.
extern "C" [[gnu::visibility("default")]] int dlclose(void* /*library*/) { return 0; }
