namespace Seismic.Core.Messages;

/// <summary>Reads and writes each text of the messages that every result shares together with its phrase.</summary>
internal static class CommonWords
{
    extension(Problem problem)
    {
        public Words MessageWords
        {
            get => Words.Stored(problem.Message, problem.MessagePhrase);
            set => (problem.Message, problem.MessagePhrase) = value;
        }

        public Words PlaceWords
        {
            get => Words.Stored(problem.Place, problem.PlacePhrase);
            set => (problem.Place, problem.PlacePhrase) = value;
        }
    }

    extension(Warning warning)
    {
        public Words MessageWords
        {
            get => Words.Stored(warning.Message, warning.MessagePhrase);
            set => (warning.Message, warning.MessagePhrase) = value;
        }

        public Words PlaceWords
        {
            get => Words.Stored(warning.Place, warning.PlacePhrase);
            set => (warning.Place, warning.PlacePhrase) = value;
        }
    }

    extension(Value line)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(line.Description, line.DescriptionPhrase);
            set => (line.Description, line.DescriptionPhrase) = value;
        }

        public Words FormulaWords
        {
            get => Words.Stored(line.Formula, line.FormulaPhrase);
            set => (line.Formula, line.FormulaPhrase) = value;
        }
    }

    extension(Drawing drawing)
    {
        public Words CaptionWords
        {
            get => Words.Stored(drawing.Caption, drawing.CaptionPhrase);
            set => (drawing.Caption, drawing.CaptionPhrase) = value;
        }
    }

    extension(Shape shape)
    {
        public Words LabelWords
        {
            get => Words.Stored(shape.Label, shape.LabelPhrase);
            set => (shape.Label, shape.LabelPhrase) = value;
        }
    }

    extension(Verification verification)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(verification.Description, verification.DescriptionPhrase);
            set => (verification.Description, verification.DescriptionPhrase) = value;
        }

        public Words ReasonWords
        {
            get => Words.Stored(verification.Reason, verification.ReasonPhrase);
            set => (verification.Reason, verification.ReasonPhrase) = value;
        }
    }
}
