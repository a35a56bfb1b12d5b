#pragma once

#include "ui/api/session.h"

#include <QAbstractScrollArea>

namespace codeclens::ui {

/// The file in hexadecimal, below a strip that spells out the selected bits.
class HexView : public QAbstractScrollArea {
public:
    explicit HexView(Session& session);

    /// Where a byte's two digits are in the viewport.
    [[nodiscard]] QRect byteBox(std::uint64_t fileOffset) const;
    /// Which bits of a byte of the file are selected; 0x80 is its first.
    [[nodiscard]] std::uint8_t selectedBitsOf(std::uint64_t fileOffset) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] int characterWidth() const;
    [[nodiscard]] int rowHeight() const;
    [[nodiscard]] int stripHeight() const;
    [[nodiscard]] int visibleRows() const;
    [[nodiscard]] int bytesPerRow() const;
    [[nodiscard]] std::int64_t topRow() const;
    [[nodiscard]] std::uint64_t firstByte() const;
    [[nodiscard]] QRect characterBox(std::uint64_t fileOffset) const;
    /// The box of the strip's nth bit.
    [[nodiscard]] QRect stripBox(int bit) const;
    [[nodiscard]] int stripBytes() const;
    /// Where the strip's nth byte is in the file. It follows the selected unit past a container's own bytes.
    [[nodiscard]] std::uint64_t stripOffset(int byte) const;
    void paintStrip(QPainter& painter) const;
    void paintByte(QPainter& painter, std::uint64_t offset, std::uint8_t value) const;
    void followSelection();
    void updateScrollRange();
    void revealCursor();
    void chooseBits(std::uint64_t fileOffset, int firstBit, int bits);

    Session& session_;
    std::uint64_t cursor_ = 0;     ///< The byte that keys move from.
    std::int64_t rowsPerStep_ = 1; ///< More in a file with more rows than a scroll bar has steps.
    bool choosing_ = false;
};

} // namespace codeclens::ui
