' Stand-ins for Excel and the server, and the scenarios of VbaModuleIT. Each part becomes a module.
' module FakeServer
Option ClassModule

' Answers with what it was sent.
Public Function CallUDF(moduleName, functionName, values, workbook, cell)
    Dim i As Long, sent As String
    sends = sends + 1
    If sends <= losses Then Err.Raise -2147023174, "COM", "The RPC server is unavailable"
    If Len(refusal) > 0 Then Err.Raise -2147220991, "Montecell", refusal
    For i = 0 To UBound(values)
        If IsObject(values(i)) Then
            sent = sent & " object"
        ElseIf IsArray(values(i)) Then
            sent = sent & " array:" & values(i)(2, 1)
        ElseIf IsError(values(i)) Then
            sent = sent & " error " & CLng(values(i))
        Else
            sent = sent & " " & values(i)
        End If
    Next i
    CallUDF = functionName & " at [" & cell & "]" & sent
End Function
' module FakeCount
Option ClassModule
Public Count As Long
' module FakeRange
Option ClassModule
Public Areas As Object
Public Rows As Object
Public Columns As Object
Public Value2 As Variant

Public Function Address(rowAbsolute, columnAbsolute, style, external)
    Address = "Sheet1!B2"
End Function
' module FakeExcel
Option ClassModule
Public Caller As Variant
Public help As String
Public volatiles As Long

Public Sub Volatile()
    volatiles = volatiles + 1
End Sub

Public Sub MacroOptions(Macro, Description, Category, Optional ArgumentDescriptions)
    help = help & Macro & "|" & Description
    If Not IsMissing(ArgumentDescriptions) Then help = help & "|" & Join(ArgumentDescriptions, "|")
    help = help & Chr(10)
End Sub
' module Scenarios
Public Application As Object
Public starts As Long
Public sends As Long
Public losses As Long
Public refusal As String
Public cannotStart As Boolean

Public Function XLPy()
    starts = starts + 1
    If cannotStart Then Err.Raise 429, "COM", "no such class"
    Set XLPy = New FakeServer
End Function

Private Function Counted(number)
    Dim items As New FakeCount
    items.Count = number
    Set Counted = items
End Function

Private Function Cells(areaCount, rowCount, columnCount)
    Dim made As New FakeRange, values(1 To 2, 1 To 1)
    values(2, 1) = 7
    Set made.Areas = Counted(areaCount)
    Set made.Rows = Counted(rowCount)
    Set made.Columns = Counted(columnCount)
    made.Value2 = values
    Set Cells = made
End Function

Private Sub Prepare(inCell)
    Set Application = New FakeExcel
    If inCell Then Set Application.Caller = Cells(1, 1, 1) Else Application.Caller = CVErr(2023)
End Sub

Private Function Shown(result)
    If IsError(result) Then Shown = "error " & CLng(result) Else Shown = result
End Function

Private Function Tally()
    Tally = "starts " & starts & ", sends " & sends
End Function

Public Function Arguments()
    Prepare True
    Arguments = Array(MC_RAND(3, , "seed=2"), MC_EIGEN(Cells(1, 2, 1)), MC_EIGEN(Cells(2, 2, 1)), _
        MC_EIGEN(Cells(1, 1048576, 16384)), Tally())
End Function

Public Function LostServer()
    Prepare True
    losses = 1
    Dim once, twice
    once = MC_EIGEN(1)
    losses = 4
    twice = MC_EIGEN(1)
    LostServer = Array(Shown(once), Shown(twice), Shown(MC_EIGEN(1)), Tally())
End Function

Public Function Refused()
    Prepare True
    refusal = "matrix is wrong"
    Dim inCell
    inCell = MC_EIGEN(1)
    Prepare False
    On Error GoTo Raised
    MC_EIGEN 1
    Exit Function
Raised:
    Refused = Array(Shown(inCell), Err.Number & " " & Err.Description, Tally())
End Function

Public Function NoServer()
    Prepare True
    cannotStart = True
    NoServer = Array(Shown(MC_EIGEN(1)), Shown(MC_ERRORS()), Tally(), "volatile " & Application.volatiles)
End Function

Public Function Descriptions()
    Prepare False
    DescribeMontecellFunctions
    Descriptions = Split(Application.help, Chr(10))
End Function

Public Function EveryFunction()
    Dim lines As String
    Prepare False
    ' calls
    EveryFunction = Split(lines, Chr(10))
End Function

Public Function Play(scenario)
    On Error GoTo Failed
    starts = 0
    sends = 0
    losses = 0
    refusal = ""
    cannotStart = False
    Select Case scenario
    Case "Arguments": Play = Arguments()
    Case "LostServer": Play = LostServer()
    Case "Refused": Play = Refused()
    Case "NoServer": Play = NoServer()
    Case "Descriptions": Play = Descriptions()
    Case "EveryFunction": Play = EveryFunction()
    End Select
    Exit Function
Failed:
    Play = Array("Basic failed at line " & Erl & ": " & Err.Description)
End Function
