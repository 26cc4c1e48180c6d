using Seismic.Core.Checks;
using Seismic.Core.Input;

namespace Seismic.Tests.Methods;

/// <summary>An example's check with one thing changed.</summary>
internal static class Sheet
{
    public static CalculationSheet Of(string example, Action<CheckInput> change = null) =>
        Checks.Run(Changed(example, change));

    public static void Refuses(string example, Action<CheckInput> change, string path, string words) =>
        Expect.Problem(
            Assert.Throws<InvalidInputException>(() => CheckFile.Read(Changed(example, change))).Problems,
            path,
            words
        );

    public static bool Warns(this CalculationSheet sheet, string code) =>
        sheet.Warnings.Any(warning => warning.Code == code);

    private static CheckInput Changed(string example, Action<CheckInput> change)
    {
        CheckInput input = Examples.Read<CheckInput>(example);
        change?.Invoke(input);
        return input;
    }
}
