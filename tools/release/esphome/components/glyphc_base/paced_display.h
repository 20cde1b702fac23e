// Brings the display into step from loop(), a few milliseconds at a time.
#pragma once

#include <functional>

#include "canvas_display.h"
#include "esphome/core/helpers.h"

namespace esphome {
namespace glyphc_base {

// The Delay of the runtime's buses.
struct Delay {
  static void delayNanoseconds(uint32_t ns) { delayMicroseconds((ns + 999) / 1000); }
};

// `Platform` derives from this, and is what the lambda gets as `it`.
template <class Platform, class Source, class Bus>
class PacedDisplay : public CanvasDisplay<Source, Bus> {
 public:
  typedef typename Source::Tables Tables;

  // For the key `lambda`.
  void setWriter(std::function<void(Platform&)> writer) { writer_ = std::move(writer); }

  float get_setup_priority() const override { return setup_priority::PROCESSOR; }

  void setup() override {
    bus_.begin(Tables::lineLength(), Tables::size() / Tables::lineLength());
    isStarted_ = true;
    refreshedAt_ = millis();
    noteAnswer();
  }

  // It sends a first piece itself, since loop() does not run during an OTA update.
  void update() override {
    this->redraw([this] {
      if (writer_) writer_(static_cast<Platform&>(*this));
    });
    isStopping_ ? display() : sendPiece();
  }

  void display() override {
    if (!isStarted_) return;
    this->isBehind_ = !this->screen_.flush();
    noteAnswer();
  }

  void loop() override {
    if (this->marqueeIsDue()) return update();
    if (this->isBehind_ && answers()) return sendPiece();
    // Half a piece leaves room for the addresses.
    const uint32_t bytes = clamp<uint32_t>(pieceBytes_ / 2, 1, +mostRefreshBytes);
    if (millis() - refreshedAt_ < (answers() ? bytes * refreshMsPerByte : +retryMs)) return;
    refreshedAt_ = millis();
    if (!answers()) return sendPiece();
    this->isBehind_ = !this->screen_.refresh(refreshed_, bytes);
    refreshed_ += bytes;
    noteAnswer();
  }

  // No loop() follows, so from now on an update sends everything.
  void on_shutdown() override {
    isStopping_ = true;
    if (this->isBehind_) display();
  }

 protected:
  // The bus may not have been constructed yet.
  explicit PacedDisplay(Bus& bus) : CanvasDisplay<Source, Bus>(bus), bus_(bus) {}

  // Whether the last write arrived.
  virtual bool answers() const { return true; }
  bool isStarted() const { return isStarted_; }

 private:
  static constexpr uint32_t pieceMicroseconds = 11000;
  static constexpr uint32_t leastBytes = 2;
  static constexpr uint32_t mostBytes = 200;
  static constexpr uint32_t mostRefreshBytes = 8;
  static constexpr uint32_t refreshMsPerByte = 50;
  static constexpr uint32_t retryMs = 1000;

  // A piece is sized by the time that the last full one took, since a byte may take 60 µs on pins
  // and 10 ms on the pins of an expander.
  void sendPiece() {
    if (!isStarted_) return;
    const uint32_t start = micros();
    this->isBehind_ = !this->screen_.flush(pieceBytes_);
    if (this->isBehind_ && answers()) {
      const uint32_t sent = pieceBytes_ - 1;  // at least
      const uint32_t fitting = sent * pieceMicroseconds / (micros() - start + 1);
      pieceBytes_ = clamp<uint32_t>(fitting, +leastBytes, +mostBytes);
    }
    noteAnswer();
  }

  void noteAnswer() {
    answers() ? this->status_clear_warning() : this->status_set_warning();
    const bool hasWork = this->isBehind_ && answers();
    hasWork ? hurry_.start() : hurry_.stop();
  }

  Bus& bus_;
  std::function<void(Platform&)> writer_;
  HighFrequencyLoopRequester hurry_;
  uint32_t pieceBytes_ = leastBytes;
  uint32_t refreshedAt_ = 0;
  unsigned refreshed_ = 0;
  bool isStarted_ = false;
  bool isStopping_ = false;
};

}  // namespace glyphc_base
}  // namespace esphome
