using System.Globalization;

namespace Seismic.Tests.Reports;

/// <summary>Works out the numbers of a formula as a reader would, from the printed text alone.</summary>
internal sealed class Calculator(string text)
{
    private int _at;

    /// <summary>
    /// Fails unless every worked value follows from its printed numbers, within their rounding to four digits.
    /// </summary>
    public static void AssertFollows(IEnumerable<Value> values) =>
        Assert.All(values.Where(value => value.Numbers.Length > 0), value =>
        {
            double result = Evaluate(value.Numbers);
            Assert.True(
                Math.Abs(result - value.Value_) <= 0.003 * Math.Abs(value.Value_) + 1e-8,
                $"{value.Symbol} = {value.Numbers} gives {result}, not {value.Value_}"
            );
        });

    public static double Evaluate(string numbers)
    {
        var calculator = new Calculator(numbers.Replace(" ", "") + "$");
        double result = calculator.Sum();
        Assert.True(calculator.Takes("$"), $"'{numbers}' is not arithmetic.");
        return result;
    }

    private bool Takes(string token)
    {
        bool found = text.AsSpan(_at).StartsWith(token);
        _at += found ? token.Length : 0;
        return found;
    }

    private double Sum()
    {
        double sum = Takes("−") ? -Product() : Product();
        while (text[_at] is '+' or '−')
        {
            sum += text[_at++] == '+' ? Product() : -Product();
        }

        return sum;
    }

    private double Product()
    {
        double product = Power();
        while (text[_at] is '·' or '/')
        {
            product = text[_at++] == '·' ? product * Power() : product / Power();
        }

        return product;
    }

    private double Power()
    {
        double operand = Operand();
        return Takes("²") ? operand * operand
            : Takes("³") ? Math.Pow(operand, 3)
            : Takes("^") ? Math.Pow(operand, Operand())
            : operand;
    }

    private double Operand() =>
        Takes("π") ? Math.PI
        : Takes("√") ? Math.Sqrt(Operand())
        : Takes("min(") ? Arguments().Min()
        : Takes("max(") ? Arguments().Max()
        : Takes("(") ? Arguments().Single()
        : Number();

    private List<double> Arguments()
    {
        List<double> arguments = [Sum()];
        while (Takes(";"))
        {
            arguments.Add(Sum());
        }

        Assert.True(Takes(")"), $"'{text}' lacks a bracket.");
        return arguments;
    }

    private double Number()
    {
        int start = _at;
        _at += text.Skip(_at).TakeWhile(letter => char.IsAsciiDigit(letter) || letter == '.').Count();
        return double.Parse(text[start.._at], CultureInfo.InvariantCulture);
    }
}
