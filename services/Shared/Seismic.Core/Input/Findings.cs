using Seismic.Core.Records;

namespace Seismic.Core.Input;

/// <summary>What reading an input turned up: its problems, its warnings, and the options in force.</summary>
internal sealed class Findings
{
    public List<Problem> Problems { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public List<Assumption> Assumptions { get; } = [];

    public bool IsFull => Problems.Count > InputLimits.ProblemsListed;

    public void Problem(string path, Words message)
    {
        if (!IsFull)
        {
            Problems.Add(new Problem { Path = path, MessageWords = message });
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
