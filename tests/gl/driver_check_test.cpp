// The check of a driver finds the faults that real drivers have.
#include "check/driver_check.hpp"

#include "gl_test.hpp"

namespace sky {
namespace {

class CheckOfAGpu : public GpuTest {
 protected:
  static CheckReport check(std::vector<std::string> samples) {
    DriverCheck check({"a test", std::move(samples)});
    while (!check.step()) EXPECT_LT(check.progress(), 1);
    return check.report();
  }

  static std::vector<std::string> failed(const CheckReport& report) {
    std::vector<std::string> names;
    names.reserve(report.faults.size());
    for (const CheckReport::Fault& fault : report.faults) names.push_back(fault.what);
    return names;
  }

  /// Puts `text` in each fragment shader that holds `marker`, after its first line.
  static auto adding_to_shaders(const std::string& text, const std::string& marker) {
    return [=](auto real, GLuint shader, GLsizei count, auto texts, auto sizes) {
      std::string source = texts[0];
      if (source.find(marker) != std::string::npos) source.insert(source.find('\n') + 1, text + "\n");
      const char* changed = source.c_str();
      real(shader, count, &changed, sizes);
    };
  }
};

using Names = std::vector<std::string>;

TEST_F(CheckOfAGpu, PassesASoundOne) {
  const CheckReport report = check({"ring", "spiral"});
  EXPECT_TRUE(report.passed()) << report.text();
  EXPECT_EQ(report.pictures, 4);
  EXPECT_EQ(report.renderer, "GPU");
}

TEST_F(CheckOfAGpu, NamesAShaderThatIsRejectedAndGoesOn) {
  const Intercept<glShaderSource> reject(adding_to_shaders("#error unloved", "vec3 elliptical_galaxy("));
  const CheckReport report = check({"spiral", "ring"});
  ASSERT_EQ(failed(report), (Names{"spiral", "spiral-moving"}));
  EXPECT_MENTIONS(report.faults[0].cause, "shaders/galaxy/galaxy.frag");
  EXPECT_MENTIONS(report.text(), "unloved");
}

TEST_F(CheckOfAGpu, SeesAFunctionThatIsATenthOff) {
  const Intercept<glShaderSource> spoil(adding_to_shaders("#define exp(x) exp(0.9 * (x))", "vec4 paint("));
  EXPECT_EQ(failed(check({"spiral"})).at(0), "spiral");
}

TEST_F(CheckOfAGpu, SeesAFaultOfMovingFramesAlone) {
  // Only their caches wrap around.
  const Intercept<glTexParameteri> clamp([](auto real, GLenum kind, GLenum name, GLint value) {
    real(kind, name, value == GL_REPEAT ? GL_CLAMP_TO_EDGE : value);
  });
  EXPECT_EQ(failed(check({"ring"})), Names{"ring-moving"});
}

TEST_F(CheckOfAGpu, ReportsAnErrorOfGl) {
  const Intercept<glDrawArraysInstanced> refuse([](auto real, GLenum, GLint first, GLsizei count,
                                                   GLsizei instances) { real(99, first, count, instances); });
  EXPECT_MENTIONS(check({"ring"}).text(), "ring: OpenGL reported error 0x500");
}

TEST_F(CheckOfAGpu, FindsTheSlowestCompile) {
  const Intercept<glShaderSource> slow([](auto real, GLuint shader, GLsizei count, auto texts, auto sizes) {
    const bool is_galaxy =
        std::string_view(texts[0]).find("vec3 elliptical_galaxy(") != std::string_view::npos;
    if (is_galaxy) std::this_thread::sleep_for(std::chrono::seconds(2));
    real(shader, count, texts, sizes);
  });
  const CompileTimer::Compile slowest = check({"spiral"}).slowest_compile;
  EXPECT_EQ(slowest.shader, "galaxy/galaxy.frag");
  EXPECT_GE(slowest.milliseconds, 2000);
}

}  // namespace
}  // namespace sky
