using Seismic.Core.Input;

namespace Seismic.Screening;

/// <summary>The stand-alone calculations of this engine.</summary>
internal static class ScreeningChecks
{
    public static CalculationSheet Run(RunCheck command) => throw InvalidInputException.At("", $"{command.Check.CalculationCase} is not a calculation of the Screening service.");
}
