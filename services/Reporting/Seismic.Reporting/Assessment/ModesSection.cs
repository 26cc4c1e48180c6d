using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Assessment;

/// <summary>The periods and participating masses, and the shapes of the modes that move the most mass.</summary>
internal static class ModesSection
{
    private const int InARow = 3;
    private const int MostDrawn = 6;
    private const int AlwaysListed = 12;

    // A share of the mass.
    private const double Listed = 0.01;

    public static Block[] Of(Subject subject, StateResult state)
    {
        if (state.Modes.Count == 0)
        {
            return [];
        }

        if (!ReferenceEquals(state, subject.AsIs) && state.Modes.Equals(subject.AsIs.Modes))
        {
            return [subject.Text(Words.Of("report.modes_unchanged", "The modes are those of the building as it is."))];
        }

        // Results of version 0.1.0 have no numbers.
        List<Mode> modes =
        [
            .. state.Modes.Select((mode, index) => mode.Number > 0 ? mode : new Mode(mode) { Number = index + 1 }),
        ];
        List<Mode> listed = modes.FindAll(mode =>
            mode.Number <= AlwaysListed || Share(mode) >= Listed || mode == modes[^1]
        );
        List<Block> blocks =
        [
            subject.Heading(Words.Of("report.modes", "Modes"), 3),
            Table(subject, state, modes, listed),
        ];
        if (listed.Count < modes.Count)
        {
            blocks.Add(
                subject.Note(
                    Words.Of(
                        "report.higher_modes_under_mass",
                        "Higher modes with under 1% of the mass are not listed, but the sums include them."
                    )
                )
            );
        }

        blocks.Add(Shapes(subject, state, modes));
        return [.. blocks];
    }

    private static double Share(Mode mode) => Math.Max(mode.MassRatioX, mode.MassRatioY);

    // By its own mass, whatever the modes before it move.
    private static bool IsSignificant(Mode mode) => ModalCombination.Counts(Share(mode), shareBefore: 1);

    private static Table Table(Subject subject, StateResult state, List<Mode> modes, List<Mode> listed)
    {
        Language language = subject.Language;
        bool apart = modes.Any(mode => mode.Wall.Length > 0);
        Cell Percent(double share) => language.Number(100 * share, 1);
        Cell[] Row(Mode mode)
        {
            List<Mode> upTo = modes.FindAll(other => other.Wall == mode.Wall && other.Number <= mode.Number);
            Cell[] own =
            [
                $"{mode.Number}",
                language.Number(mode.PeriodS, 3),
                Percent(mode.MassRatioX),
                Percent(mode.MassRatioY),
            ];
            Cell[] sums = [Percent(upTo.Sum(each => each.MassRatioX)), Percent(upTo.Sum(each => each.MassRatioY))];
            return apart ? [.. own, .. sums, mode.Wall] : [.. own, .. sums];
        }

        Words[] headers =
        [
            Words.Of("report.mode", "Mode"),
            Words.Of("report.period_s", "Period (s)"),
            Words.Of("report.mass_x", "Mass in X (%)"),
            Words.Of("report.mass_y", "Mass in Y (%)"),
            Words.Of("report.sum_x", "Sum in X (%)"),
            Words.Of("report.sum_y", "Sum in Y (%)"),
        ];
        return language.Table(
            language.Say(
                "report.periods_participating_masses",
                $"Periods and participating masses: {subject.NameOf(state)}"
            ),
            apart ? [.. headers, Words.Of("report.wall", "Wall")] : headers,
            apart ? listed.OrderBy(mode => modes.FindIndex(first => first.Wall == mode.Wall)) : listed.AsEnumerable(),
            Row
        );
    }

    // The strongest mode in each direction, then the other significant ones by their mass.
    private static Figure Shapes(Subject subject, StateResult state, List<Mode> modes)
    {
        Language language = subject.Language;
        List<Mode> byMass = [.. modes.OrderByDescending(mode => Math.Round(Share(mode), 6))];
        IEnumerable<Mode> drawn = modes
            .OrderByDescending(mode => mode.MassRatioX)
            .Take(1)
            .Concat(modes.OrderByDescending(mode => mode.MassRatioY).Take(1))
            .Concat(byMass.Where((mode, rank) => rank < InARow || IsSignificant(mode)))
            .Distinct()
            .Take(MostDrawn)
            .OrderByDescending(mode => mode.PeriodS);
        string Title(Mode mode)
        {
            string axis = mode.MassRatioX >= mode.MassRatioY ? "X" : "Y";
            string note = mode.Wall.Length > 0 ? mode.Wall : $"{axis} {language.Fixed(100 * Share(mode), 0)}%";
            return $"{language.Say("report.mode_and_period", $"Mode {mode.Number}, T = {Figures.Fixed(mode.PeriodS, 3)} s")} "
                + $"· {note}";
        }

        Picture[] shapes =
        [
            .. drawn.Select(mode => Axonometry.OfMode(state.Frame, mode, Title(mode), Page.Full / InARow)),
        ];
        return new Figure(
            language.Say(
                "report.modes_move_most_mass",
                $"The modes that move the most mass, by the mean motion of each level, over the outline at "
                    + $"rest: {subject.NameOf(state)}"
            ),
            [.. shapes.Select(shape => shape with { Height = shapes.Max(each => each.Height) })]
        );
    }
}
