"""Run by the Python that has LibreOffice's `uno`: resolve_changes.py FOLDER

For each line "VERB FILE" of standard input, it opens the file, does Accept or Reject to all tracked changes
(or with Keep, nothing), saves the result as FILE.fodt, and prints "done".
"""

import os
import subprocess
import sys
import time
from concurrent.futures import Future
from pathlib import Path

import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

pipe = f"pipe,name=deed{os.getpid()};urp;"
profile = f"-env:UserInstallation={Path(sys.argv[1], 'profile').as_uri()}"
command = ["soffice", profile, "--headless", "--norestore", f"--accept={pipe}"]
office = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
for _ in range(800):
    try:
        context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
        break
    except NoConnectException:
        time.sleep(0.25)
desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
dispatcher = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.DispatchHelper", context)
main_thread = context.ServiceManager.createInstanceWithContext("com.sun.star.awt.AsyncCallback", context)


class Job(unohelper.Base, XCallback):
    """It holds the main thread, since a LibreOffice without windows aborts if it gets to draw a comment."""

    def __init__(self, verb, name):
        self.verb, self.name, self.result = verb, name, Future()

    def notify(self, _):
        try:
            self.result.set_result(self.resolve())
        except Exception as error:
            self.result.set_result(repr(error).replace("\n", " "))

    def resolve(self):
        hidden = (PropertyValue(Name="Hidden", Value=True),)
        document = desktop.loadComponentFromURL(Path(self.name).as_uri(), "_blank", 0, hidden)
        if self.verb != "Keep":
            frame = document.getCurrentController().getFrame()
            dispatcher.executeDispatch(frame, f".uno:{self.verb}AllTrackedChanges", "", 0, ())
        flat = (PropertyValue(Name="FilterName", Value="OpenDocument Text Flat XML"),)
        document.storeToURL(Path(f"{self.name}.fodt").as_uri(), flat)
        document.close(True)
        return "done"


try:
    for line in sys.stdin:
        main_thread.addCallback(job := Job(*line.rstrip("\n").split(" ", 1)), None)
        print(job.result.result(120), flush=True)
finally:
    desktop.terminate()
    office.wait(60)
