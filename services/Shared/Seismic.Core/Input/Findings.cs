using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Input;

/// <summary>What reading an input turned up: its problems, its warnings, and the options in force.</summary>
internal sealed class Findings
{
    public List<Problem> Problems { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public List<Assumption> Assumptions { get; } = [];

    public bool IsFull => Problems.Count > InputLimits.ProblemsListed;

    /// <summary>Names the places of the first message that was read with these findings.</summary>
    public InputPlaces? Places { get; set; }

    public void Problem(string path, Words message) => Problem(path, message, Places);

    public void Problem(string path, Words message, InputPlaces? places)
    {
        if (!IsFull)
        {
            Words place = places?.Of(path) ?? Words.None;
            Problems.Add(
                new Problem
                {
                    Path = path,
                    PlaceWords = place,
                    MessageWords = message,
                }
            );
        }
    }

    public void Warn(string code, Words message) => Warn(Results.Warning(code, message));

    public void Warn(Warning warning)
    {
        if (Warnings.Count < InputLimits.ProblemsListed && !Warnings.Contains(warning))
        {
            Warnings.Add(warning);
        }
    }

    /// <summary>One warning for all the things that it holds for; none when there are none.</summary>
    /// <param name="one">The message for a single thing, given its name.</param>
    /// <param name="many">The message for several, given their list.</param>
    public void WarnOfEach(string code, IEnumerable<string> names, Func<string, Words> one, Func<Words, Words> many)
    {
        List<string> distinct = [.. names.Distinct()];
        if (distinct.Count > 0)
        {
            Warn(code, distinct is [string only] ? one(only) : many(Listing.Of(distinct)));
        }
    }

    public void Assume(string path, string value, bool isDefault) =>
        Assumptions.Add(
            new Assumption
            {
                Path = path,
                Value = value,
                IsDefault = isDefault,
            }
        );

    public void ThrowIfAny()
    {
        if (Problems.Count > 0)
        {
            throw new InvalidInputException(Problems);
        }
    }
}
