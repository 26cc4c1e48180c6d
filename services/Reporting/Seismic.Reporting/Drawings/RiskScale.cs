using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Drawings;

/// <summary>The eight risk classes in a row, with each state over its own.</summary>
internal static class RiskScale
{
    public static readonly (string Grade, uint Colour)[] Classes =
    [
        ("A+", 0x4DAF7C),
        ("A", 0x7DC383),
        ("B", 0xB5D97A),
        ("C", 0xF2E36B),
        ("D", 0xF8C555),
        ("E", 0xF5A04C),
        ("F", 0xEE7B52),
        ("G", 0xE25C5C),
    ];

    public static Picture Of(IReadOnlyList<(string Name, string Grade)> states, Language language)
    {
        const double Pitch = Page.Full / 8;
        const double Line = 9;
        const double Bar = 20;
        double top = 10 + Line * states.CountBy(state => state.Grade).Max(grade => grade.Value);
        List<Mark> marks = [];
        foreach ((int index, (string grade, uint colour)) in Classes.Index())
        {
            double middle = (index + 0.5) * Pitch;
            List<string> names = [.. states.Where(state => state.Grade == grade).Select(state => state.Name)];
            marks.Add(
                new Trace(
                    Core.Records.Shapes.Rectangle(
                        new Interval(-Pitch / 2 + 1, Pitch / 2 - 1).Shift(middle),
                        new Interval(top, top + Bar)
                    ),
                    IsClosed: true,
                    new Paint(Palette.Rgb(colour), names.Count > 0 ? Palette.Ink : null, 1.2)
                )
            );
            marks.Add(Lettering.Centred(grade, new Vec2(middle, top + Bar / 2), 11, Palette.Ink, isBold: true));
            marks.AddRange(
                names.Select(
                    (name, row) =>
                        Lettering.Centred(
                            Typeface.Shorten(name, Pitch - 2, 7.5, bold: true),
                            new Vec2(middle, top - 12 - row * Line),
                            7.5,
                            Palette.Ink,
                            isBold: true
                        )
                )
            );
            if (names.Count > 0)
            {
                Vec2[] pointer = [new(middle - 4, top - 7), new(middle + 4, top - 7), new(middle, top - 2)];
                marks.Add(new Trace(pointer, IsClosed: true, new Paint(Palette.Ink, null)));
            }
        }

        string higher = language.Say("report.higher_risk", "higher risk");
        marks.Add(
            new Lettering(
                language.Say("report.lower_risk", "lower risk"),
                new Vec2(1, top + Bar + 9),
                Sketch.FontSize,
                Palette.Muted
            )
        );
        marks.Add(
            new Lettering(
                higher,
                new Vec2(Page.Full - 1 - Typeface.Width(higher, Sketch.FontSize), top + Bar + 9),
                Sketch.FontSize,
                Palette.Muted
            )
        );
        return new Picture(Page.Full, top + Bar + 12, marks);
    }
}
