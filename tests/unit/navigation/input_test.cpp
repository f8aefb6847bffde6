// The camera, driven by SDL events as the window would send them.
#include <glm/geometric.hpp>

#include "app/keyboard.hpp"
#include "app/pointer_handler.hpp"
#include "editor/exchange.hpp"
#include "formats/scene_text.hpp"
#include "support.hpp"

namespace sky {
namespace {

class Input : public testing::Test {
 protected:
  Input() { view() = start; }

  View& view() { return workspace.scene().view; }
  /// Where the start's centre is now, in pixels.
  glm::dvec2 landmark() { return around.viewport.to_window(view().locate(start.x, start.y)); }
  void send(const SDL_Event& event) { pointer.handle(event, around, workspace); }
  void move(int x, int y, Uint32 time = 0) { send({.motion = {SDL_MOUSEMOTION, time, 0, 0, 0, x, y, 0, 0}}); }
  void button(Uint32 type, int x, int y, Uint32 time = 0, Uint8 clicks = 1) {
    send({.button = {type, time, 0, 0, SDL_BUTTON_LEFT, 0, clicks, 0, x, y}});
  }
  void finger(Uint32 type, SDL_FingerID id, float x) {
    send({.tfinger = {type, 0, 0, id, x, 0.5, 0, 0, 1, 0}});
  }
  void wheel(float notches) {
    SDL_Event event{.type = SDL_MOUSEWHEEL};
    event.wheel.preciseY = notches;
    send(event);
  }
  void come_to_rest() {
    for (int frame = 0; frame < 1000 && workspace.observer.camera.moving(); ++frame)
      workspace.observer.advance(1.0 / 60);
    EXPECT_FALSE(workspace.observer.camera.moving());
  }

  ScratchFolder folder;
  View start = view_at("1e300", 2000);
  Workspace workspace{{scene_of("sun"), {}}, folder / "settings.toml", folder / "state"};
  PointerHandler pointer;
  PointerHandler::EventContext around{Viewport::filling({1000, 500}), {1000, 500}};
};

TEST_F(Input, TheSkyStaysUnderThePointerAndThenGlides) {
  button(SDL_MOUSEBUTTONDOWN, 500, 250, 1000);
  move(540, 220, 1050);
  EXPECT_LT(glm::distance(landmark(), {540, 220}), 1e-6);
  button(SDL_MOUSEBUTTONUP, 540, 220, 1050);
  come_to_rest();
  EXPECT_LT(glm::distance(landmark(), {780, 40}), 1e-6);  // 0.3 s more at the same speed.
}

TEST_F(Input, ADragThatHasStoppedDoesNotGlide) {
  button(SDL_MOUSEBUTTONDOWN, 500, 250, 1000);
  move(540, 220, 1050);
  button(SDL_MOUSEBUTTONUP, 540, 220, 1400);
  EXPECT_FALSE(workspace.observer.camera.moving());
}

TEST_F(Input, TwentySmallWheelEventsAreOneNotchAboutThePointer) {
  move(700, 250);
  for (int event = 0; event < 20; ++event) wheel(0.05F);
  come_to_rest();
  EXPECT_NEAR(view().zoom - start.zoom, Camera::kNotch, 1e-6);
  EXPECT_NEAR(landmark().x, 700 - 200 * std::exp2(Camera::kNotch), 1e-3);
}

TEST_F(Input, APinchKeepsTheSkyUnderBothFingers) {
  finger(SDL_FINGERDOWN, 1, 0.5F);
  finger(SDL_FINGERDOWN, 2, 0.625F);
  finger(SDL_FINGERMOTION, 2, 0.75F);
  EXPECT_NEAR(view().zoom - start.zoom, 1, 1e-9);
  EXPECT_LT(glm::distance(landmark(), {500, 250}), 1e-6);
}

TEST_F(Input, NothingOverAPanelMovesTheSky) {
  around.over_panel = true;
  wheel(3);
  button(SDL_MOUSEBUTTONDOWN, 500, 250);
  around.over_panel = false;
  move(100, 100);
  come_to_rest();
  EXPECT_EQ(view(), start);
}

TEST_F(Input, ADoubleClickFliesTowardThePoint) {
  button(SDL_MOUSEBUTTONDOWN, 750, 250, 0, 2);
  button(SDL_MOUSEBUTTONUP, 750, 250, 0, 2);
  come_to_rest();
  EXPECT_EQ(view(), start.panned({0.5, 0}).zoomed_to(start.zoom + 1.5));
}

TEST_F(Input, DraggingAHandleMovesTheSunAndNotTheView) {
  view() = {};
  around.handle = Handle{0, Handle::Kind::kLayer};
  button(SDL_MOUSEBUTTONDOWN, 500, 250);
  move(750, 250);
  EXPECT_EQ(workspace.scene().layers[0].placement()->x.text(), "0.5");
  EXPECT_EQ(view(), View());
}

TEST_F(Input, ControlAndADragMovesWhatIsUnderThePointer) {
  Scene scene = load_preset("default");
  scene.layers.push_back(scene_of("galaxies", {"arrangement=single", "radius=0.2", "x=-0.6"}).layers[0]);
  scene.layers.push_back(scene_of("sun", {"x=0.6"}).layers[0]);
  paste(workspace, write_scene(scene));
  around.with_control = true;
  const auto moved_from = [&](int x) {
    const Scene before = workspace.scene();
    button(SDL_MOUSEBUTTONDOWN, x, 250);
    move(x, 260);
    button(SDL_MOUSEBUTTONUP, x, 260);
    const auto& layers = workspace.scene().layers;
    return std::mismatch(layers.begin(), layers.end() - 1, before.layers.begin()).first->name +
           (workspace.scene() == before ? " stayed" : "");
  };
  workspace.select(1);
  EXPECT_EQ(moved_from(230), "galaxies");
  EXPECT_EQ(moved_from(500), "nebula");
  EXPECT_EQ(moved_from(810), "sun");
  workspace.select(2);
  EXPECT_EQ(moved_from(500), "stars");
  workspace.slides_layer = true;
  EXPECT_EQ(moved_from(230), "stars");
}

TEST(Camera, MovesTheSameAtAnyFrameRate) {
  const auto flown = [](int rate) {
    Camera camera;
    View view;
    const auto second = [&] {
      for (int frame = 0; frame < rate; ++frame) camera.advance(view, 1.0 / rate);
    };
    camera.steer({0.7, 0.2}, 0);
    second();
    camera.steer({0, 0}, 0);
    second();
    camera.zoom_by(2, {0.3, 0.1});
    second();
    camera.set_drifting(true);
    second();
    return view;
  };
  const View slow = flown(5);
  const View fast = flown(240);
  EXPECT_LT(glm::length(slow.locate(fast.x, fast.y)), 1e-8);
  EXPECT_NEAR(slow.zoom, fast.zoom, 1e-9);
}

TEST(Keyboard, ShortcutsWorkInALayoutWithNoLatinLetters) {
  constexpr SDL_Keycode kCyrillicYa = 0x44F;
  EXPECT_EQ(command_for({SDL_SCANCODE_Z, kCyrillicYa, KMOD_LCTRL, 0}), ui::Command::kUndo);
  EXPECT_EQ(command_for({SDL_SCANCODE_Y, SDLK_z, KMOD_LCTRL | KMOD_RSHIFT, 0}), ui::Command::kRedo);
  for (const ui::CommandInfo& command : ui::kCommands) EXPECT_EQ(&ui::info(command.command), &command);
}

}  // namespace
}  // namespace sky
