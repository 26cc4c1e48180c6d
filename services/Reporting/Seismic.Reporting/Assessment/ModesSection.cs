using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Assessment;

/// <summary>The periods and participating masses, and the shapes of the modes that move the most mass.</summary>
internal static class ModesSection
{
    private const int InARow = 3,
        MostDrawn = 6,
        AlwaysListed = 12;

    // Shares of the mass. NTC 7.3.3.1 calls the first significant.
    private const double Significant = 0.05,
        Listed = 0.01;

    public static Block[] Of(Subject subject, StateResult state)
    {
        if (state.Modes.Count == 0)
        {
            return [];
        }

        if (!ReferenceEquals(state, subject.AsIs) && state.Modes.Equals(subject.AsIs.Modes))
        {
            return [subject.Text("The modes are those of the building as it is.")];
        }

        // Results of version 0.1.0 have no numbers.
        List<Mode> modes =
        [
            .. state.Modes.Select((mode, index) => mode.Number > 0 ? mode : new Mode(mode) { Number = index + 1 }),
        ];
        List<Mode> listed = modes.FindAll(mode =>
            mode.Number <= AlwaysListed || Share(mode) >= Listed || mode == modes[^1]
        );
        List<Block> blocks = [subject.Heading("Modes", 3), Table(subject, state, modes, listed)];
        if (listed.Count < modes.Count)
        {
            blocks.Add(
                subject.Note("Higher modes with under 1% of the mass are not listed, but the sums include them.")
            );
        }

        blocks.Add(Shapes(subject, state, modes));
        return [.. blocks];
    }

    private static double Share(Mode mode) => Math.Max(mode.MassRatioX, mode.MassRatioY);

    private static Table Table(Subject subject, StateResult state, List<Mode> modes, List<Mode> listed)
    {
        Wording words = subject.Words;
        bool apart = modes.Any(mode => mode.Wall.Length > 0);
        Cell Percent(double share) => words.Number(100 * share, 1);
        Cell[] Row(Mode mode)
        {
            List<Mode> upTo = modes.FindAll(other => other.Wall == mode.Wall && other.Number <= mode.Number);
            Cell[] own =
            [
                $"{mode.Number}",
                words.Number(mode.PeriodS, 3),
                Percent(mode.MassRatioX),
                Percent(mode.MassRatioY),
            ];
            Cell[] sums = [Percent(upTo.Sum(each => each.MassRatioX)), Percent(upTo.Sum(each => each.MassRatioY))];
            return apart ? [.. own, .. sums, mode.Wall] : [.. own, .. sums];
        }

        string[] headers = ["Mode", "Period (s)", "Mass in X (%)", "Mass in Y (%)", "Sum in X (%)", "Sum in Y (%)"];
        return words.Table(
            words.Say($"Periods and participating masses: {subject.NameOf(state)}"),
            apart ? [.. headers, "Wall"] : headers,
            apart ? listed.OrderBy(mode => modes.FindIndex(first => first.Wall == mode.Wall)) : listed.AsEnumerable(),
            Row
        );
    }

    // The strongest mode in each direction, then the other significant ones by their mass.
    private static Figure Shapes(Subject subject, StateResult state, List<Mode> modes)
    {
        Wording words = subject.Words;
        List<Mode> byMass = [.. modes.OrderByDescending(mode => Math.Round(Share(mode), 6))];
        IEnumerable<Mode> drawn = modes
            .OrderByDescending(mode => mode.MassRatioX)
            .Take(1)
            .Concat(modes.OrderByDescending(mode => mode.MassRatioY).Take(1))
            .Concat(byMass.Where((mode, rank) => rank < InARow || Share(mode) > Significant))
            .Distinct()
            .Take(MostDrawn)
            .OrderByDescending(mode => mode.PeriodS);
        string Title(Mode mode)
        {
            string axis = mode.MassRatioX >= mode.MassRatioY ? "X" : "Y";
            string note = mode.Wall.Length > 0 ? mode.Wall : $"{axis} {words.Fixed(100 * Share(mode), 0)}%";
            return $"{words.Say($"Mode {mode.Number}, T = {words.Fixed(mode.PeriodS, 3)} s")} · {note}";
        }

        Picture[] shapes =
        [
            .. drawn.Select(mode => Axonometry.OfMode(state.Frame, mode, Title(mode), Page.Full / InARow)),
        ];
        return new Figure(
            words.Say(
                $"The modes that move the most mass, by the mean motion of each level, over the outline at rest: {subject.NameOf(state)}"
            ),
            [.. shapes.Select(shape => shape with { Height = shapes.Max(each => each.Height) })]
        );
    }
}
